import { approxEqual } from "../approximate.js";
import { CompensatedSum, sumOf } from "../compensated-sum.js";

export function mean(numbers: ArrayLike<number>): number {
  return sumOf(numbers) / numbers.length;
}

/** Each number less the mean. Numbers that differ only by noise do not deviate. */
export function deviations(numbers: ArrayLike<number>): Float64Array {
  const count = numbers.length;
  const centre = mean(numbers);
  const result = new Float64Array(count);
  let excess = 0;
  let reach = 0;
  let varies = false;
  for (let i = 0; i < count; i++) {
    excess += result[i] = numbers[i] - centre;
    reach = Math.max(reach, Math.abs(result[i]));
    varies ||= !approxEqual(numbers[i], numbers[0]);
  }
  if (!varies) return result.fill(0);
  // The rounding of the mean matters only where the mean dwarfs the spread.
  const correction = excess / count;
  return Math.abs(correction) > reach * 2 ** -46 ? result.map((offset) => offset - correction) : result;
}

export function dotProduct(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < a.length; i++) sum.add(a[i] * b[i]);
  return sum.total;
}

export function squaredDeviations(numbers: ArrayLike<number>): number {
  const offsets = deviations(numbers);
  return dotProduct(offsets, offsets);
}

/** NaN for fewer than two numbers. */
export function sampleVariance(numbers: ArrayLike<number>): number {
  return numbers.length < 2 ? NaN : squaredDeviations(numbers) / (numbers.length - 1);
}

/** NaN for no numbers. */
export function populationVariance(numbers: ArrayLike<number>): number {
  return squaredDeviations(numbers) / numbers.length;
}

/** The mean of a power of the population's standard scores. Undefined if the numbers do not vary. */
export function standardMoment(numbers: ArrayLike<number>, order: number): number | undefined {
  const offsets = deviations(numbers);
  const deviation = Math.sqrt(dotProduct(offsets, offsets) / offsets.length);
  return deviation === 0 ? undefined : mean(offsets.map((offset) => (offset / deviation) ** order));
}

/** Of positive numbers. Powers of two are taken out of the product as it grows, so it neither overflows nor blurs. */
export function geometricMean(numbers: readonly number[]): number {
  let product = 1;
  let exponent = 0;
  for (const value of numbers) {
    const shift = Math.min(1023, Math.max(-1022, Math.round(Math.log2(value) + Math.log2(product))));
    product *= value / 2 ** shift;
    exponent += shift;
  }
  const count = numbers.length;
  const whole = Math.trunc(exponent / count);
  const rest = exponent - whole * count;
  const root = Math.abs(rest) < 900 ? (product * 2 ** rest) ** (1 / count) : 2 ** ((rest + Math.log2(product)) / count);
  return count === 0 ? NaN : root * 2 ** whole;
}

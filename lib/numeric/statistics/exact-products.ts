/** Products that lose no bit, as long as nothing overflows or vanishes. */

import { CompensatedSum } from "../compensated-sum.js";
import { multiply, wide } from "../special/wide.js";

export function addProduct(sum: CompensatedSum, a: number, b: number): void {
  const { high, low } = multiply(wide(a), wide(b));
  sum.add(high);
  sum.add(low);
}

/** Adds the product of two numbers that are each given as parts. */
export function addProductOfParts(sum: CompensatedSum, a: readonly number[], b: readonly number[], sign = 1): void {
  for (const left of a) for (const right of b) if (left !== 0 && right !== 0) addProduct(sum, sign * left, right);
}

/** nΣab − ΣaΣb, which is n times the sum of the products of the deviations. */
export function scaledComoment(
  count: number,
  products: CompensatedSum,
  a: CompensatedSum,
  b: CompensatedSum,
): CompensatedSum {
  const difference = new CompensatedSum();
  addProductOfParts(difference, [count], products.parts);
  addProductOfParts(difference, a.parts, b.parts, -1);
  return difference;
}

/** Whether products of four such numbers, and sums of a million of them, keep every bit. */
export function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e50 && (size > 1e-50 || size === 0);
}

/** Whether squared deviations are so small, though not 0, that the numbers may differ only by noise. */
export function mayBeNoise(squares: number, count: number, mean: number): boolean {
  return squares > 0 && squares < count * (mean * 2 ** -46) ** 2;
}

/** Whether a sum is so small beside its largest possible term, though not 0, that Calc may take it for 0. */
export function mayCancel(sum: number, largestTerm: number): boolean {
  return sum !== 0 && Math.abs(sum) < largestTerm * 2 ** -46;
}

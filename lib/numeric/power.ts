import { approxEqual } from "./approximate.js";

/** As `**`, but an odd root of a negative number is real, and a result too small to hold is NaN, as in Calc. */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base || (base === 0 ? 0 : NaN);
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 308) return Number(`1e${exponent}`);
  if (base < 0 && !Number.isInteger(exponent)) {
    const root = Math.round(1 / exponent);
    return root % 2 !== 0 && approxEqual(1 / root, exponent) ? -((-base) ** exponent) : NaN;
  }
  const result = base ** exponent;
  return result === 0 && base !== 0 ? NaN : result;
}

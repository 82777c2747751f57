/**
 * Powers and logarithms rounded to the nearest double. The C library that Calc calls nearly always rounds so; V8 is often one bit off,
 * and that bit is all that is left once a loan has been paid down to nothing.
 */

import { divide, logarithm, multiply, subtract, times, type Wide, wide } from "./special/wide.js";

export function nearestLog(value: number): number {
  return logarithm(wide(value)).high;
}

/** Moves an estimate to the double that is nearest to having the given logarithm. */
function corrected(estimate: number, exponent: Wide): number {
  if (!(Math.abs(exponent.high) < 600)) return estimate;
  return estimate + estimate * subtract(exponent, logarithm(wide(estimate))).high;
}

export function nearestExp(exponent: number): number {
  return corrected(Math.exp(exponent), wide(exponent));
}

export function nearestPower(base: number, exponent: number): number {
  if (exponent !== (exponent | 0)) return corrected(base ** exponent, times(logarithm(wide(base)), exponent));
  // The halves are carried apart, so that the loop makes no objects.
  let { high, low } = wide(1);
  let { high: squareHigh, low: squareLow } = wide(base);
  for (let rest = Math.abs(exponent); rest > 0; rest >>>= 1) {
    const square = { high: squareHigh, low: squareLow };
    if (rest & 1) ({ high, low } = multiply({ high, low }, square));
    if (rest > 1) ({ high: squareHigh, low: squareLow } = multiply(square, square));
  }
  return exponent < 0 ? divide(wide(1), { high, low }).high : high;
}

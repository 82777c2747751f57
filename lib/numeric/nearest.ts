/**
 * Powers rounded to the nearest double. The C library that Calc calls nearly always rounds so; V8 is often one bit off,
 * and that bit is all that is left once a loan has been paid down to nothing.
 */

import { divide, logarithm, multiply, subtract, wide } from "./special/wide.js";

export function nearestExp(exponent: number): number {
  const estimate = Math.exp(exponent);
  if (!(Math.abs(exponent) < 600)) return estimate;
  return estimate + estimate * subtract(wide(exponent), logarithm(wide(estimate))).high;
}

/** Only whole exponents are corrected. */
export function nearestPower(base: number, exponent: number): number {
  if (exponent !== (exponent | 0)) return base ** exponent;
  let product = wide(1);
  let square = wide(base);
  for (let rest = Math.abs(exponent); rest > 0; rest >>>= 1) {
    if (rest & 1) product = multiply(product, square);
    if (rest > 1) square = multiply(square, square);
  }
  return exponent < 0 ? divide(wide(1), product).high : product.high;
}

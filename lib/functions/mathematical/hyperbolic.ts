import { number, where } from "../../engine/index.js";
import { PLAIN_COTANGENT_TO } from "./kinds.js";
import { unary } from "./unary.js";

export const SINH = unary("SINH", "The hyperbolic sine.", ["=SINH(LN(2))", 0.75], Math.sinh);

export const COSH = unary("COSH", "The hyperbolic cosine.", ["=COSH(LN(2))", 1.25], Math.cosh);

export const TANH = unary("TANH", "The hyperbolic tangent.", ["=TANH(LN(2))", 0.6], Math.tanh);

export const COTH = unary("COTH", "The hyperbolic cotangent.", ["=COTH(LN(3))", 1.25], (x) => 1 / Math.tanh(x));

export const SECH = unary("SECH", "The hyperbolic secant.", ["=SECH(LN(2))", 0.8], (x) => 1 / Math.cosh(x));

export const CSCH = unary("CSCH", "The hyperbolic cosecant.", ["=CSCH(LN(3))", 0.75], (x) => 1 / Math.sinh(x));

/** The textbook form has Calc's last digit, and is used where it neither cancels nor overflows. */
function inverseSinh(x: number): number {
  const size = Math.abs(x);
  return size >= 0.125 && size < 1e7 ? Math.sign(x) * Math.log(size + Math.sqrt(size * size + 1)) : Math.asinh(x);
}

export const ASINH = unary("ASINH", "The inverse hyperbolic sine.", ["=ASINH(0.75)", 0.693147180559945], inverseSinh);

export const ACOSH = unary(
  "ACOSH",
  "The inverse hyperbolic cosine.",
  ["=ACOSH(1.25)", 0.693147180559945],
  Math.acosh,
  where(number("number"), (x) => x >= 1),
);

export const ATANH = unary(
  "ATANH",
  "The inverse hyperbolic tangent.",
  ["=ATANH(0.6)", 0.693147180559945],
  Math.atanh,
  where(number("number"), (x) => Math.abs(x) < 1),
);

/** The quotient has Calc's digits, and an error of up to 2e-16 times the cotangent. */
export const ACOTH = unary(
  "ACOTH",
  "The inverse hyperbolic cotangent.",
  ["=ACOTH(1.25)", 1.09861228866811],
  (x) => (Math.abs(x) <= PLAIN_COTANGENT_TO ? Math.log((x + 1) / (x - 1)) / 2 : Math.atanh(1 / x)),
  where(number("number"), (x) => Math.abs(x) > 1),
);

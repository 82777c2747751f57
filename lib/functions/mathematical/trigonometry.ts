import { define, number, where } from "../../engine/index.js";
import { VALUE_ERROR } from "../../model/value.js";
import { PLAIN_COTANGENT_TO } from "./kinds.js";
import { unary } from "./unary.js";

/** Beyond this, Calc holds an angle too coarse to have a sine. */
const LARGEST_ANGLE = 2 ** 65;

const angle = where(number("radians"), (radians) => Math.abs(radians) <= LARGEST_ANGLE, VALUE_ERROR);

export const PI = define({
  name: "PI",
  summary: "The ratio of a circle's circumference to its diameter.",
  params: [],
  examples: [["=PI()", 3.14159265358979]],
  compute: () => Math.PI,
});

export const DEGREES = unary(
  "DEGREES",
  "Turns radians into degrees.",
  ["=DEGREES(PI())", 180],
  (radians) => (radians / Math.PI) * 180,
  number("radians"),
);

export const RADIANS = unary(
  "RADIANS",
  "Turns degrees into radians.",
  ["=RADIANS(90)", 1.5707963267949],
  (degrees) => (degrees / 180) * Math.PI,
  number("degrees"),
);

export const SIN = unary("SIN", "The sine of an angle.", ["=SIN(PI()/6)", 0.5], Math.sin, angle);

export const COS = unary("COS", "The cosine of an angle.", ["=COS(PI()/3)", 0.5], Math.cos, angle);

export const TAN = unary("TAN", "The tangent of an angle.", ["=TAN(PI()/4)", 1], Math.tan, angle);

export const COT = unary("COT", "The cotangent of an angle.", ["=COT(PI()/4)", 1], (x) => 1 / Math.tan(x), angle);

export const SEC = unary("SEC", "The secant of an angle.", ["=SEC(PI()/3)", 2], (x) => 1 / Math.cos(x), angle);

export const CSC = unary("CSC", "The cosecant of an angle.", ["=CSC(PI()/6)", 2], (x) => 1 / Math.sin(x), angle);

export const ASIN = unary("ASIN", "The angle that has a given sine.", ["=ASIN(1)", 1.5707963267949], Math.asin);

export const ACOS = unary("ACOS", "The angle that has a given cosine.", ["=ACOS(-1)", 3.14159265358979], Math.acos);

export const ATAN = unary("ATAN", "The angle that has a given tangent.", ["=ATAN(1)", 0.785398163397448], Math.atan);

/** The difference has Calc's digits, and an error of up to 2e-16 times the cotangent. */
export const ACOT = unary(
  "ACOT",
  "The angle from 0 to pi that has a given cotangent.",
  ["=ACOT(-1)", 2.35619449019235],
  (x) => (x <= PLAIN_COTANGENT_TO ? Math.PI / 2 - Math.atan(x) : Math.atan2(1, x)),
);

export const ATAN2 = define({
  name: "ATAN2",
  summary: "The angle from the x axis to a point, between -pi and pi.",
  params: [number("x"), number("y")],
  examples: [["=ATAN2(-1;1)", 2.35619449019235]],
  compute: (x, y) => Math.atan2(y, x),
});

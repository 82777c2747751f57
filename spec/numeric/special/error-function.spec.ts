import { erf, erfc } from "../../../lib/numeric/special/error-function.js";
import { itMatches } from "./digits.js";

describe("the error function", () => {
  itMatches("erf agrees with mpmath at 70 digits", erf, [
    [0, 0.0],
    [1e-300, 1.1283791670955126e-300],
    [0.3, 0.3286267594591274],
    [-0.999, -0.8422852702064969],
    [1, 0.8427007929497149],
    [2.5, 0.999593047982555],
    [-7, -1.0],
    [1e300, 1.0],
  ]);
  itMatches("erfc agrees with mpmath at 70 digits", erfc, [
    [-30, 2.0],
    [-1.2, 1.9103139782296354],
    [0, 1.0],
    [0.49, 0.4883317388114769],
    [0.5, 0.4795001221869535],
    [3, 2.209049699858544e-5],
    [10.1, 2.770896983131174e-46],
    [26.3, 8.590249058794049e-303],
    [30, 0.0],
  ]);
});

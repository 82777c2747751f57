import { beta } from "../../../lib/numeric/special/power-terms.js";
import { itMatches } from "./digits.js";

describe("the beta function", () => {
  itMatches("beta agrees with mpmath at 70 digits", beta, [
    [1e-8, 3, 99999998.50000001],
    [0.5, 1000000000000.0, 1.7724538509057377e-6],
    [2.5, 7.25, 0.007406949344527435],
    [400, 500, 5.2066578908646214e-270],
  ]);

  itMatches("has the exact values π, 1 / b and 1 / 12", beta, [
    [0.5, 0.5, Math.PI],
    [1, 1e9, 1e-9],
    [2, 3, 1 / 12],
  ]);
});

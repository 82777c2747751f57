import { hypergeometricMass, hypergeometricTails } from "../../../lib/numeric/distributions/hypergeometric.js";
import { itMatches, itMatchesTails } from "../special/digits.js";

describe("the hypergeometric distribution", () => {
  itMatches("hypergeometricMass agrees with mpmath at 70 digits", hypergeometricMass, [
    [1, 4, 8, 20, 0.3632610939112487],
    [0, 400, 500, 1000, 4.1119481009554813e-184],
    [250000000000.0, 500000000000.0, 500000000000.0, 1000000000000.0, 1.595769121604534e-6],
  ]);

  itMatchesTails("hypergeometricTails agrees with mpmath at 70 digits", hypergeometricTails, [
    [1, 4, 8, 20, 0.46542827657378744, 0.5345717234262126],
    [350, 400, 500, 1000, 1.0, 3.999327654299393e-92],
    [2, 1000, 1000000000.0, 1000000000000.0, 0.9197906572518146, 0.08020934274818536],
    [14999000, 30000000.0, 50000000.0, 100000000.0, 0.33133944356149003, 0.66866055643851],
    [25090000, 50000000.0, 50000000.0, 100000000.0, 1.0, 4.146785822844795e-284],
  ]);

  itMatchesTails("has two equal halves, by symmetry, in a huge population", hypergeometricTails, [
    [5e13, 1e14 + 1, 2e14, 4e14, 0.5, 0.5],
  ]);
  itMatches("is exact where the count is forced or impossible", hypergeometricMass, [
    [0, 0, 0, 0, 1],
    [3, 5, 3, 5, 1],
    [0, 4, 8, 10, 0],
    [5, 4, 8, 20, 0],
  ]);
});

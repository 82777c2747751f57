import { poissonCdf, poissonMass } from "../../../lib/numeric/distributions/poisson.js";
import { itMatches } from "../special/digits.js";

describe("the Poisson distribution", () => {
  itMatches("poissonMass agrees with mpmath at 70 digits", poissonMass, [
    [0, 700, 9.85967654375977e-305],
    [2, 5, 0.08422433748856833],
    [150, 1, 6.438906328996142e-264],
    [1000000000000.0, 1000010000000.0, 7.697163901197127e-29],
  ]);

  itMatches("poissonCdf agrees with mpmath at 70 digits", poissonCdf, [
    [0, 1e-12, 0.999999999999],
    [2, 5, 0.12465201948308115],
    [10, 700, 7.786098420768914e-283],
    [1000000000000.0, 1000010000000.0, 7.622469617417704e-24],
  ]);
});

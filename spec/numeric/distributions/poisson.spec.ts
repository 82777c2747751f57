import { poissonMass, poissonTails } from "../../../lib/numeric/distributions/poisson.js";
import { itMatches, itMatchesTails } from "../special/digits.js";

describe("the Poisson distribution", () => {
  itMatches("poissonMass agrees with mpmath at 70 digits", poissonMass, [
    [0, 700, 9.85967654375977e-305],
    [2, 5, 0.08422433748856833],
    [150, 1, 6.438906328996142e-264],
    [1000000000000.0, 1000010000000.0, 7.697163901197127e-29],
  ]);

  itMatchesTails("poissonTails agrees with mpmath at 70 digits", poissonTails, [
    [0, 1e-12, 0.999999999999, 9.999999999995e-13],
    [2, 5, 0.12465201948308115, 0.8753479805169189],
    [10, 700, 7.786098420768914e-283, 1.0],
    [1000000000000.0, 1000010000000.0, 7.622469617417704e-24, 1.0],
  ]);
});

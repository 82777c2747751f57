import {
  binomialBetween,
  binomialMass,
  binomialQuantile,
  binomialTails,
  negativeBinomialMass,
  negativeBinomialTails,
} from "../../../lib/numeric/distributions/binomial.js";
import { itMatches, itMatchesTails } from "../special/digits.js";

describe("the binomial distributions", () => {
  itMatches("binomialMass agrees with mpmath at 70 digits", binomialMass, [
    [6, 10, 0.5, 0.205078125],
    [0, 2000, 0.25, 1.3259488879096076e-250],
    [30000, 100000, 0.3, 0.002752954648397428],
    [3, 1000000000000.0, 1e-12, 0.06131324019520973],
  ]);

  itMatchesTails("binomialTails agrees with mpmath at 70 digits", binomialTails, [
    [6, 10, 0.5, 0.828125, 0.171875],
    [0, 10, 1e-15, 0.99999999999999, 9.999999999999956e-15],
    [25000, 100000, 0.3, 2.5510259965690244e-270, 1.0],
    [300000000000.0, 1000000000000.0, 0.3, 0.5000004933289408, 0.4999995066710592],
  ]);

  itMatches("binomialBetween agrees with mpmath at 70 digits", binomialBetween, [
    [45, 50, 60, 0.75, 0.5236297934718872],
    [900, 950, 1000, 0.5, 6.701717790006296e-162],
    [5000000000.0, 5000000003.0, 10000000000.0, 0.5, 3.191538240897596e-5],
  ]);

  itMatches("negativeBinomialMass agrees with mpmath at 70 digits", negativeBinomialMass, [
    [10, 5, 0.25, 0.05504866037517786],
    [0, 3, 0.1, 0.0010000000000000002],
    [1000000000.0, 2, 1e-9, 3.678794413553821e-10],
  ]);

  itMatchesTails("negativeBinomialTails agrees with mpmath at 70 digits", negativeBinomialTails, [
    [10, 5, 0.25, 0.3135140584781766, 0.6864859415218234],
    [1000000000.0, 2, 1e-9, 0.2642411183928743, 0.7357588816071258],
    [2000, 3, 0.25, 1.0, 1.2499270586779066e-245],
  ]);

  itMatches("is certain when the chance is 0 or 1", binomialMass, [
    [0, 5, 0, 1],
    [1, 5, 0, 0],
    [5, 5, 1, 1],
    [4, 5, 1, 0],
    [0, 0, 0.3, 1],
  ]);
  itMatches("has quantiles that follow from exact sums of sixteenths, and from symmetry", binomialQuantile, [
    [0, 4, 0.5, 0],
    [5 / 16, 4, 0.5, 1],
    [0.3126, 4, 0.5, 2],
    [15 / 16, 4, 0.5, 3],
    [1, 4, 0.5, 4],
    [1, 4, 0, 0],
    [1, 5000, 0.5, 5000],
    [0.5, 1e12 + 1, 0.5, 5e11],
  ]);
});

import { betaDensity, betaQuantile, betaTails } from "../../../lib/numeric/distributions/beta.js";
import { itMatches, itMatchesTails } from "../special/digits.js";

describe("the beta distribution", () => {
  itMatches("betaDensity agrees with mpmath at 70 digits", betaDensity, [
    [2, 8, 10, 1, 3, 1.4837646484375],
    [1e-100, 0.5, 0.5, 0, 1, 3.1830988618379065e49],
    [0.2501, 100000000.0, 300000000.0, 0, 1, 0.43020201579079087],
  ]);

  itMatchesTails("betaTails agrees with mpmath at 70 digits", betaTails, [
    [2, 8, 10, 1, 3, 0.6854705810546875, 0.3145294189453125],
    [2.9999999, 2, 30, 0.1, 3, 1.0, 4.1631467606354974e-223],
  ]);

  itMatches("betaQuantile agrees with mpmath at 70 digits", betaQuantile, [
    [0.6854, 8, 10, 1, 3, 1.9999524333606833],
    [1e-100, 0.5, 3, 0, 1, 2.8444444444444446e-201],
    [0.4, 0.01, 0.02, 0, 1, 6.326204317623122e-23],
    [0.999, 2, 1000000000.0, 0, 1, 9.233413429206915e-9],
    [1e-200, 1000000.0, 2000000.0, 0, 1, 0.32514675335546445],
  ]);

  itMatches("has the limits of its density at the ends", betaDensity, [
    [0, 1, 3, 0, 2, 1.5],
    [2, 4, 1, 0, 2, 2],
    [0, 0.5, 3, 0, 2, Infinity],
    [2, 4, 2, 0, 2, 0],
    [3, 1, 1, 0, 2, 0],
  ]);
  itMatches("has the ends as quantiles of 0 and 1", betaQuantile, [
    [0, 2, 3, 1, 5, 1],
    [1, 2, 3, 1, 5, 5],
  ]);
});

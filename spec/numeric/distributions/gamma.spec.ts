import { gammaDensity, gammaQuantile, gammaTails } from "../../../lib/numeric/distributions/gamma.js";
import { itMatches, itMatchesTails } from "../special/digits.js";

describe("the gamma distribution", () => {
  itMatches("gammaDensity agrees with mpmath at 70 digits", gammaDensity, [
    [2, 1, 1, 0.1353352832366127],
    [1e-200, 2, 1, 1e-200],
    [10, 9, 2, 0.032639019674079374],
    [95, 100, 1, 0.03686867143613371],
    [3000100000.0, 10000000000.0, 0.3, 5.1413933137791e-8],
  ]);

  itMatchesTails("gammaTails agrees with mpmath at 70 digits", gammaTails, [
    [10, 9, 2, 0.06809363472184855, 0.9319063652781514],
    [3000100000.0, 10000000000.0, 0.3, 0.9995708876844711, 0.00042911231552892926],
  ]);

  itMatches(
    "gammaQuantile of the lower tail agrees with mpmath at 70 digits",
    (p, shape, scale) => gammaQuantile(p, shape, scale, "lower"),
    [
      [0.3, 0.01, 1, 2.9174171917458687e-53],
      [1e-100, 2.5, 3, 4.850111670874693e-40],
      [0.5, 100, 1, 99.66686491931549],
      [0.999999999999, 7, 2, 87.76839683974589],
      [1e-300, 1000000000.0, 1, 998828925.0679889],
    ],
  );

  itMatches(
    "gammaQuantile of the upper tail agrees with mpmath at 70 digits",
    (p, shape, scale) => gammaQuantile(p, shape, scale, "upper"),
    [
      [0.3, 0.01, 1, 1.8309524563808479e-16],
      [1e-100, 2.5, 3, 714.5691555962442],
      [0.5, 100, 1, 99.66686491931549],
      [0.999999999999, 7, 2, 0.13159269867683634],
      [1e-300, 1000000000.0, 1, 1001171989.2568933],
    ],
  );

  itMatches("has an infinite, finite or zero density at the origin", gammaDensity, [
    [0, 0.5, 2, Infinity],
    [0, 1, 2, 0.5],
    [0, 3, 2, 0],
    [-1, 1, 2, 0],
  ]);
  itMatches(
    "has quantiles at the ends, and zero where they underflow",
    (p, shape) => gammaQuantile(p, shape, 1, "lower"),
    [
      [0, 2, 0],
      [1, 2, Infinity],
      [1e-9, 0.001, 0],
    ],
  );
});

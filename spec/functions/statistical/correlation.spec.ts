import { itComputes } from "../../support/formulas.js";
import { SAMPLE } from "../../support/samples.js";

// Unless a title says otherwise, the results are those of Calc 25.2.

describe("paired numbers", () => {
  itComputes(
    [
      ["=CORREL(A1:A5;B1:B5)", 0.970725343394151],
      ["=CORREL(A:A;D:D)", 0.622745240326275],
      ["=CORREL(A1:A5*2;D1:D5)", 0.622745240326275],
      ["=CORREL(A1:A3;{1,2,4})", "Err:502"],
      ["=CORREL(E1:E5;A1:A5)", "#VALUE!"],
      ["=CORREL(A1:A3;C1:C3)", "#N/A"],
      ["=CORREL(B1:B2;C2:C3)", "#DIV/0!"],
      ["=CORREL(A1:A5~A1:A5;D1:D5)", "Err:502"],
      ["=PEARSON({1,1,1};{1,2,4})", "#DIV/0!"],
      ["=RSQ(A1:A5;D1:D5)", 0.38781163434903],
      ["=COVAR(A1:A5;B1:B5)", 4.66666666666667],
      ["=COVARIANCE.P(1;2)", 0],
      ["=COVARIANCE.S(1;2)", "#VALUE!"],
      ["=COVARIANCE.S(A1:A5;D1:D5)", 7],
      ["=SLOPE(A1:A5;B1:B5)", 1.75],
      ["=SLOPE({1,1,1};{1,2,4})", 0],
      ["=SLOPE({1,2,4};{1,1,1})", "#DIV/0!"],
      ["=INTERCEPT(A1:A5;B1:B5)", -3.75],
      ["=STEYX(A1:A5;D1:D5)", 2.78466981254731],
      ["=STEYX(A1:A2;D1:D2)", "#VALUE!"],
      ["=STEYX({0.1,0.2,0.3};{0.3,0.6,0.9})", 0],
      ["=FORECAST(2;A1:A5;D1:D5)", 2.63157894736842],
      ["=FORECAST.LINEAR(1;A1:A5;D1:D5)", 2.10526315789474],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("lines through data with a large mean, against exact values", () => {
  const cells = [
    [1, 0],
    [3, 1],
    [2, 3],
  ].map((pair) => pair.map((value) => value + 1e15));
  itComputes(
    [
      ["=SLOPE(A1:A3;B1:B3)", 3 / 14],
      ["=RSQ(A1:A3;B1:B3)", 3 / 28],
      ["=STEYX(A1:A3;B1:B3)", Math.sqrt(25 / 14)],
      ["=INDEX(LINEST(A1:A3;B1:B3);1;1)", 3 / 14],
    ],
    { cells },
  );
});

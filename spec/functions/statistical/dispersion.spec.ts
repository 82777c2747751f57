import { itComputes } from "../../support/formulas.js";
import { SAMPLE } from "../../support/samples.js";

// Unless a title says otherwise, the results are those of Calc 25.2.

describe("variances and deviations", () => {
  itComputes(
    [
      ["=VAR(2;6;4)", 4],
      ["=VAR()", "#DIV/0!"],
      ["=VAR(3)", "#DIV/0!"],
      ['=VAR("3";1;2)', "Err:504"],
      ["=VAR(B1:B5)", 4],
      ["=VAR(C1:C3)", "#N/A"],
      ["=VAR(0.1+0.2;0.3)", 0],
      ["=VAR.S(A1:B5)", 6.83928571428571],
      ["=VARA(B1:B5)", 8.91666666666667],
      ['=VARA("3";1;1;7)', 10.25],
      ["=VARP(3;3;7;7)", 4],
      ["=VARP(3)", 0],
      ["=VAR.P(E1:E5)", "#DIV/0!"],
      ["=VARPA(B1:B5)", 6.6875],
      ["=STDEV(2;6;4)", 2],
      ["=STDEV.S(A:A)", 3.08220700148449],
      ["=STDEVA(B1:B5)", 2.98607881119482],
      ["=STDEVP(3;3;7;7)", 2],
      ["=STDEV.P(A1:A5)", 2.75680975041804],
      ["=STDEVPA(B1:B5)", 2.58602010819715],
      ["=DEVSQ(1;3;5)", 8],
      ["=DEVSQ(E1:E5)", "#DIV/0!"],
      ["=AVEDEV(1;4;7)", 2],
      ["=AVEDEV(E1:E5)", "#NUM!"],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("SKEW, SKEWP and KURT", () => {
  itComputes(
    [
      ["=SKEW(1;3;4;5;9)", 0.884887319483005],
      ["=SKEW(1;3;4;5;7)", 0],
      ["=SKEW(3;5)", "#DIV/0!"],
      ["=SKEW(2;2;2)", "Err:502"],
      ["=SKEWP(A1:B5)", 0.535524330823679],
      ["=SKEWP(3;5)", "#DIV/0!"],
      ["=KURT(1;3;4;5;7)", 0.200000000000001],
      ["=KURT(1;2;3)", "#DIV/0!"],
      ["=KURT(2;2;2;2)", "#DIV/0!"],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("the variance of data with a large mean, against exact values", () => {
  for (const offset of [1e9, 1e12, 1e15]) {
    describe(`around ${offset}`, () => {
      // A hundred rounds of 0, 1, 1 have the mean 2/3 and squared deviations of 200/3.
      const cells = Array.from({ length: 300 }, (_, row) => [offset + Math.min(1, row % 3)]);
      itComputes(
        [
          ["=VAR(A1:A3)", 1 / 3],
          ["=DEVSQ(A1:A300)", 200 / 3],
          ["=VARP(A1:B300)", 2 / 9],
        ],
        { cells, tolerance: 1e-14 },
      );
    });
  }
});

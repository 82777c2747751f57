import { itComputes } from "../../support/formulas.js";
import { SAMPLE } from "../../support/samples.js";

// Unless a title says otherwise, the results are those of Calc 25.2.

describe("ranks", () => {
  itComputes(
    [
      ["=RANK(5;{3,5,2,6,1};1)", 4],
      ["=RANK(4;A1:A5)", 2],
      ["=RANK(4;A1:A5;)", 2],
      ["=RANK(3;A1:A5)", "#N/A"],
      ["=RANK(4;E1:E5)", "#VALUE!"],
      ["=RANK(1;C1:C3)", "#N/A"],
      ['=RANK(1;"a")', "Err:504"],
      ["=RANK(B1;A1:A5)", "#VALUE!"],
      ["=RANK.EQ(4;A1:A5;1)", 3],
      ["=RANK.AVG(4;A1:A5;1)", 3.5],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("LARGE and SMALL", () => {
  itComputes(
    [
      ["=LARGE(A1:A5;1.2)", 4],
      ["=SMALL(A1:A5;1.2)", 1],
      ["=LARGE(A1:A5;0)", "#VALUE!"],
      ["=SMALL(A1:A5;6)", "#VALUE!"],
      ["=SMALL(A1:A5;1E308)", "#VALUE!"],
      ["=SMALL(E1:E5;1)", "#VALUE!"],
      ["=SMALL(C1:C3;1)", "#N/A"],
      ['=SMALL(A1:A5;"2")', "Err:504"],
      ["=SMALL(A1:A5;E1)", "#VALUE!"],
      ["=SUM(SMALL(A1:A5;A1:A2))", 3],
      ["=SMALL(A1:A5;{1,9})", [[1, "Err:502"]]],
      ["=LARGE(A1:B5;{1;2;3})", [[9], [7], [5]]],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("medians and percentiles", () => {
  itComputes(
    [
      ["=MEDIAN(1;5;9;20;21)", 9],
      ["=MEDIAN(B1:B5)", 5],
      ["=MEDIAN(E1:E5)", "#VALUE!"],
      ['=MEDIAN("3";1)', "Err:504"],
      ["=PERCENTILE({3,4,9,11,12};0.5)", 9],
      ["=PERCENTILE({9,3,7,8};0.25)", 6],
      ["=PERCENTILE(A1:A5;1)", 9],
      ["=PERCENTILE.INC(A1:A5;1.1)", "Err:502"],
      ["=PERCENTILE.EXC(A1:A5;0.8)", 8],
      ["=PERCENTILE.EXC(A1:A5;0.1)", "Err:504"],
      ["=PERCENTILE.EXC(A1:A5;0)", "Err:502"],
      ["=QUARTILE({3,4,9,11,12};2)", 9],
      ["=QUARTILE({9,3,7,8};1)", 6],
      ["=QUARTILE.INC(A1:A5;4.9)", 9],
      ["=QUARTILE(A1:A5;5)", "Err:502"],
      ["=QUARTILE.EXC(A1:A5;1)", 1.5],
      ["=QUARTILE.EXC({1,2};1)", "Err:504"],
      ["=QUARTILE.EXC(A1:A5;4)", "Err:502"],
      ["=PERCENTRANK({3,4,9,11,12};4)", 0.25],
      ["=PERCENTRANK({9,3,7,8};6)", 0.25],
      ["=PERCENTRANK(A1:A5;1)", 0],
      ["=PERCENTRANK(A1:A5;1.123456)", 0.0309],
      ["=PERCENTRANK(A1:A5;10)", "#VALUE!"],
      ["=PERCENTRANK(A1:A5;3;)", "Err:502"],
      ["=PERCENTRANK.INC(A1:A5;3;1)", 0.4],
      ["=PERCENTRANK.EXC(A1:A5;4;5)", 0.5],
      ["=PERCENTRANK.EXC(5;5)", 1],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("modes", () => {
  itComputes(
    [
      ["=MODE(3;7;3;9;9;3;5;1;9;5)", 3],
      ["=MODE(A1:A5*2)", 8],
      ["=MODE(1;2)", "#VALUE!"],
      ["=MODE.SNGL(5;2;2;5)", 5],
      ["=MODE.MULT({5,2;3,3;2,5})", [[5], [3], [2]]],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

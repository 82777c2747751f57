import { itComputes } from "../../support/formulas.js";
import { SAMPLE } from "../../support/samples.js";

// Unless a title says otherwise, the results are those of Calc 25.2.

describe("PROB", () => {
  itComputes(
    [
      ["=PROB({3,4,5,6};{0.2,0.4,0.3,0.1};4;6)", 0.8],
      ["=PROB({2.2,5,1};{0.5,0.3,0.2};0;3)", 0.7],
      ["=PROB({3,4,5,6};{0.2,0.4,0.3,0.1};4)", 0.4],
      ["=PROB({1,2};{0.5,0.5};2;1)", 1],
      ["=PROB({1,2};{0.5,0.6};1)", "#VALUE!"],
      ["=PROB({1,2};{1.5,-0.5};1)", "#VALUE!"],
      ["=PROB({1,2};{0.5;0.5};1)", "#N/A"],
      ['=PROB({1,"a"};{0.5,0.5};1)', "Err:502"],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("permutations", () => {
  itComputes(
    [
      ["=PERMUT(3;2)", 6],
      ["=PERMUT(5.9;2.9)", 20],
      ["=PERMUT(0;0)", 1],
      ["=PERMUT(3;4)", "Err:502"],
      ["=PERMUT(-1;0)", "Err:502"],
      ["=PERMUT(200;200)", "#NUM!"],
      ["=PERMUTATIONA(3;2)", 9],
      ["=PERMUTATIONA(11;2)", 121],
      ["=PERMUTATIONA(0;0)", 1],
      ["=PERMUTATIONA(-2;3)", "Err:502"],
      ["=PERMUTATIONA(200;300)", "#NUM!"],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("huge counts, by mathematics", () => {
  itComputes([
    ["=PERMUT(1E300;1)", 1e300],
    ["=PERMUT(1E300;1E300)", "#NUM!"],
  ]);
});

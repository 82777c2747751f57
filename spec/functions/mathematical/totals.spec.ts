import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: totals", () => {
  describe("as Calc computes them", () => {
    itComputes(
      [
        ["=PRODUCT()", 0],
        ['=PRODUCT("2")', "#VALUE!"],
        ["=PRODUCT(2;)", 0],
        ["=PRODUCT(A2)", 0],
        ["=PRODUCT(A3:A4)", 4],
        ['=PRODUCT({2,"a"})', 2],
        ['=PRODUCT({"a"})', 0],
        ["=SUM()", 0],
        ['=SUM("1")', "#VALUE!"],
        ['=SUM("a";1)', "#VALUE!"],
        ["=SUM(1;;2)", 3],
        ['=SUM({1,"a"})', 1],
        ["=SUM(1/0;NA())", "#DIV/0!"],
        ["=SUM(NA();1/0)", "#N/A"],
        ["=SUM(1E308;1E308)", "#NUM!"],
        ["=SUMSQ(2;3;4)", 29],
        ['=SUMSQ("2")', "#VALUE!"],
        ["=SUMSQ()", 0],
        ['=SUMSQ({2,"a"})', 4],
      ],
      { cells: [[6, 2, 1, 2], ["x", "=1/0", 3, 4], [4], [null, null, 5]] },
    );
  });
});

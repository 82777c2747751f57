import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: divisors", () => {
  describe("as Calc computes them", () => {
    itComputes(
      [
        ["=GCD(16;32;24)", 8],
        ["=GCD(3;5)", 1],
        ["=GCD(A1:A3)", 2],
        ["=GCD(A2;4)", "#VALUE!"],
        ["=GCD(A9;4)", 4],
        ['=GCD("6";4)', 2],
        ['=GCD("a";4)', "#VALUE!"],
        ['=GCD({6,"a"})', "Err:502"],
        ["=GCD(A9:A10)", 0],
        ["=GCD(-0.5;4)", "Err:502"],
        ["=GCD(1E20;15)", 5],
        ["=GCD_EXCEL2003(16;32;24)", 8],
        ["=GCD_EXCEL2003(3;5)", 1],
        ["=GCD_EXCEL2003(A1:A3)", 2],
        ["=GCD_EXCEL2003(4.5;6.5)", 2],
        ["=GCD_EXCEL2003(-4;6)", "Err:502"],
        ['=GCD_EXCEL2003("4";6)', 2],
        ["=GCD_EXCEL2003()", "Err:511"],
        ["=LCM(4;6)", 12],
        ["=LCM(A9;4)", 0],
        ["=LCM(A9:A10)", 1],
        ["=LCM(A1:A3)", 12],
        ["=LCM(A2;4)", "#VALUE!"],
        ['=LCM("6";4)', 12],
        ['=LCM({6,"a"})', "Err:502"],
        ["=LCM(B1:B2)", "#DIV/0!"],
        ["=LCM_EXCEL2003(4;6)", 12],
        ["=LCM_EXCEL2003(5;15;25)", 75],
        ["=LCM_EXCEL2003(0;6)", 0],
        ["=LCM_EXCEL2003(A9:A10)", 1],
      ],
      { cells: [[6, 2, 1, 2], ["x", "=1/0", 3, 4], [4], [null, null, 5]] },
    );
  });
});

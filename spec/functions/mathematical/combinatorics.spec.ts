import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: combinatorics", () => {
  describe("as Calc computes them", () => {
    itComputes(
      [
        ["=COMBIN(3;2)", 3],
        ["=COMBIN(1000;500)", 2.70288240945437e299],
        ["=COMBIN(1030;515)", "#NUM!"],
        ["=COMBIN(1E300;1)", 1e300],
        ["=COMBIN(60;30)", 1.18264581564861e17],
        ["=COMBINA(3;2)", 6],
        ["=COMBINA(3;3)", 10],
        ["=COMBINA(0;0)", 0],
        ["=COMBINA(1;0)", 1],
        ["=COMBINA(2;3)", "Err:502"],
        ["=FACT(0)", 1],
        ["=FACT(3)", 6],
        ["=FACT(4)", 24],
        ["=FACT(1)", 1],
        ["=FACT(2)", 2],
        ["=FACT(10)", 3628800],
        ["=FACT(170)", 7.257415615308e306],
        ["=FACT(171)", "#VALUE!"],
        ["=FACT(-0.5)", "Err:502"],
        ["=FACTDOUBLE(0)", 1],
        ["=FACTDOUBLE(5)", 15],
        ["=FACTDOUBLE(6)", 48],
        ["=FACTDOUBLE(300)", 8.15441406938059e307],
        ["=FACTDOUBLE(301)", "Err:502"],
        ["=MULTINOMIAL(1;2)", 3],
        ["=MULTINOMIAL(0)", 1],
        ["=MULTINOMIAL(A9:A10)", 1],
        ["=MULTINOMIAL(A1:A3)", 210],
        ["=MULTINOMIAL(A2)", "#VALUE!"],
        ['=MULTINOMIAL("2";3)', 10],
        ['=MULTINOMIAL("a";3)', "#VALUE!"],
        ["=MULTINOMIAL(1000;1000)", "Err:502"],
        ["=MULTINOMIAL(-0.5;3)", 1],
        ["=MULTINOMIAL()", "Err:504"],
        ["=MULTINOMIAL(2;;3)", 10],
        ["=MULTINOMIAL(;3)", "Err:502"],
        ["=MULTINOMIAL(B1:B2;3)", "Err:504"],
      ],
      { cells: [[6, 2, 1, 2], ["x", "=1/0", 3, 4], [4], [null, null, 5]] },
    );
  });

  describe("by mathematics, where Calc fails or loses digits", () => {
    itComputes([
      ["=COMBIN(1E10;5E9)", "#NUM!"],
      ["=COMBIN(1E10;1E10-2)", 49999999995000000000],
      ["=RAWSUBTRACT(COMBIN(56;28);7648690600760000)", 440],
      ["=FACTDOUBLE(2E9)", "Err:502"],
    ]);
  });
});

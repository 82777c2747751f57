import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: arithmetic", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ["=ABS(-56)", 56],
      ["=ABS(12.3)", 12.3],
      ["=ABS(0)", 0],
      ["=MOD(22;3)", 1],
      ["=MOD(11.25;2.5)", 1.25],
      ["=MOD(-2;3)", 1],
      ["=MOD(2;-3)", -1],
      ["=MOD(-2;-3)", -2],
      ["=MOD(1;0)", "#DIV/0!"],
      ["=MOD(1E20;3)", 0],
      ["=MOD(2^53;3)", 0],
      ["=MOD(0.3;0.1)", 0],
      ["=MOD(5.5;0.1)", 0],
      ["=MOD(-1E-20;1)", "#VALUE!"],
      ["=MOD(1E15+0.5;0.3)", 0],
      ["=MOD(123456789012345678;97)", 0],
      ["=MOD(-7;3)", 2],
      ["=MOD(7;-3)", -2],
      ["=MOD(1.1;1)", 0.1],
      ["=QUOTIENT(11;3)", 3],
      ["=QUOTIENT(1;0)", "Err:502"],
      ["=QUOTIENT(0.3;0.1)", 3],
      ["=QUOTIENT(1)", "Err:504"],
      ["=QUOTIENT(;1)", "Err:502"],
      ["=QUOTIENT(1E308;1E-10)", "Err:502"],
      ["=RAWSUBTRACT(LOG(1000);3)", -4.44089209850063e-16],
      ["=RAWSUBTRACT(LOG(1000;10);3)", -4.44089209850063e-16],
      ["=RAWSUBTRACT(1;1E-16;1)", -1.11022302462516e-16],
      ["=RAWSUBTRACT(1E16;1E16;1)", -1],
      ["=SIGN(3.4)", 1],
      ["=SIGN(-4.5)", -1],
      ["=SIGN(0)", 0],
    ]);
  });

  describe("by mathematics, where Calc fails or loses digits", () => {
    itComputes([["=MOD(4999999999999999;1000000)", 999999]]);
  });
});

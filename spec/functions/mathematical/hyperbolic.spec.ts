import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: hyperbolic", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ["=ACOSH(1)", 0],
      ["=ACOSH(0)", "Err:502"],
      ["=ACOTH(1.1)", 1.52226121886171],
      ["=ACOTH(1)", "Err:502"],
      ["=ASINH(90)", 5.19298771365894],
      ["=ATANH(0)", 0],
      ["=ATANH(1)", "Err:502"],
      ["=COSH(0)", 1],
      ["=COTH(1)", 1.31303528549933],
      ["=COTH(0)", "#NUM!"],
      ["=CSCH(0)", "#NUM!"],
      ["=CSCH(1000)", 0],
      ["=SECH(1000)", 0],
      ["=SINH(0)", 0],
      ["=SINH(1000)", "#NUM!"],
      ["=TANH(0)", 0],
    ]);
  });

  describe("by mathematics, where Calc fails or loses digits", () => {
    itComputes([["=ACOTH(-1E20)", -1e-20]]);
  });
});

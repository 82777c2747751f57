import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: rounding", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ["=EVEN(2.3)", 4],
      ["=EVEN(2)", 2],
      ["=EVEN(0)", 0],
      ["=EVEN(-0.5)", -2],
      ["=INT(5.7)", 5],
      ["=INT(-1.3)", -2],
      ["=ODD(0)", 1],
      ["=ODD(1.2)", 3],
      ["=ODD(1)", 1],
      ["=ODD(-3.1)", -5],
      ["=ROUND(2.348;2)", 2.35],
      ["=ROUND(2.348;0)", 2],
      ["=ROUND(2.5)", 3],
      ["=ROUND(987.65;-2)", 1000],
      ["=ROUND(1.55;1.9)", 1.6],
      ["=ROUND(155;-1.9)", 160],
      ["=ROUND(1.55;40000)", "Err:502"],
      ["=ROUND(1.55;-40000)", "Err:502"],
      ["=ROUND(1.55;400)", 1.55],
      ["=ROUND(1.55;)", 2],
      ["=ROUNDDOWN(1.234;2)", 1.23],
      ["=ROUNDDOWN(45.67;0)", 45],
      ["=ROUNDDOWN(-45.67)", -45],
      ["=ROUNDDOWN(987.65;-2)", 900],
      ["=ROUNDDOWN(0.9999999999999)", 0],
      ["=ROUNDSIG(123;0)", "Err:502"],
      ["=ROUNDSIG(123;1.9)", 100],
      ["=ROUNDSIG(1.005;3)", 1.01],
      ["=ROUNDSIG(1.234E-305;2)", 1.2e-305],
      ["=ROUNDUP(1.1111;2)", 1.12],
      ["=ROUNDUP(1.2345;1)", 1.3],
      ["=ROUNDUP(45.67;0)", 46],
      ["=ROUNDUP(-45.67)", -46],
      ["=ROUNDUP(987.65;-2)", 1000],
      ["=TRUNC(1.239;2)", 1.23],
      ["=TRUNC(-1.234999;3)", -1.234],
      ["=TRUNC(5555;-1)", 5550],
      ["=TRUNC(1.55;1.9)", 1.5],
      ["=TRUNC(155;-1.9)", 150],
      ["=TRUNC(1.55;40000)", "Err:502"],
      ["=TRUNC(0.9999999999999)", 0],
    ]);
  });

  describe("by mathematics, where Calc fails or loses digits", () => {
    itComputes([["=ROUNDSIG(123.456;400)", 123.456]]);
  });
});

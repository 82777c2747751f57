import { itComputes } from "../../support/formulas.js";

describe("engineering functions: steps", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ["=DELTA(4;5)", 0],
      ["=DELTA(0)", 1],
      ["=DELTA(1;2)", 0],
      ["=DELTA(0.1+0.2;0.3)", 0],
      ['=DELTA(1;"1")', 1],
      ["=DELTA(0;)", 1],
      ['=DELTA(0;"")', 1],
      ["=DELTA(;0)", "Err:502"],
      ["=GESTEP(4;5)", 0],
      ["=GESTEP(2)", 1],
      ["=GESTEP(5;1)", 1],
      ["=GESTEP(0.3;0.1+0.2)", 0],
      ["=GESTEP(-1)", 0],
    ]);
  });
});

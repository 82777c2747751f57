import { itComputes } from "../../support/formulas.js";

describe("exponential and Weibull functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=EXPONDIST(0;1;0)", 1],
        ["=EXPONDIST(0;1;1)", 0],
        ["=EXPONDIST(3;0.5;1)", 0.77686983985157],
        ["=WEIBULL(2.5;3;4;1)", 0.216622535939182],
        ["=WEIBULL(2.5;3;4;0)", 0.229505116424068],
        ["=WEIBULL(2;1;1;1)", 0.864664716763387],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=EXPONDIST(-1;3;0)", 0],
        ["=EXPONDIST(-1;3;1)", 0],
        ["=EXPON.DIST(2;0;1)", "Err:502"],
        ["=WEIBULL(-1;3;4;1)", "Err:502"],
        ["=WEIBULL(2;0;4;1)", "Err:502"],
        ["=WEIBULL.DIST(2;3;0;1)", "Err:502"],
        ["=WEIBULL(0;0.5;2;0)", "#NUM!"],
        ["=WEIBULL(0;1;2;0)", 0.5],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("give the true value (exact, or by mpmath) where Calc's can be wrong", () => {
    itComputes([["=WEIBULL(2;3;2E10;1)", 1e-30]]);
  });
});

import { itComputes } from "../../support/formulas.js";

describe("F distribution functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=FDIST(1;4;5)", 0.485657196759214],
        ["=FDIST(0.8;8;12)", 0.614339643745812],
        ["=FINV(0.485657;4;5)", 1.00000049484984],
        ["=FINV(0.5;5;10)", 0.931933160851048],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=F.DIST(2;3;4)", 0.743612802471824],
        ["=F.DIST(2;3;4;)", 0.743612802471824],
        ["=F.DIST(2;3;4;0)", 0.139427400463467],
        ["=F.DIST(0;1;3;0)", "#NUM!"],
        ["=F.DIST(0;2;3;0)", 1],
        ["=F.DIST(-1;3;4;1)", "Err:502"],
        ["=FDIST(2;2.5;4)", 0.25],
        ["=FDIST(1;1E10;3)", "Err:502"],
        ["=F.DIST.RT(2;3;0)", "Err:502"],
        ["=F.INV(0;3;4)", "Err:502"],
        ["=FINV(1;3;4)", 0],
        ["=F.INV.RT(0;3;4)", "Err:502"],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("give the true value (exact, or by mpmath) where Calc's can be wrong", () => {
    itComputes([["=F.INV(1;3;4)", "#NUM!"]]);
  });
});

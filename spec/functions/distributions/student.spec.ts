import { itComputes } from "../../support/formulas.js";

describe("t distribution functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=TDIST(0.5;2;2)", 0.666666666666667],
        ["=TDIST(12;5;1)", 3.54474625858076e-5],
        ["=TINV(0.6667;2)", 0.499943751054631],
        ["=TINV(0.1;6)", 1.9431802805153],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=T.DIST(-1;3;1)", 0.195501109477886],
        ["=T.DIST(2;3;0)", 0.0675096606638929],
        ["=T.DIST(2;0.5;1)", "Err:502"],
        ["=T.DIST.RT(-1;3)", 0.804498890522114],
        ["=T.DIST.2T(-1;3)", "Err:502"],
        ["=TDIST(-1;3;1)", "Err:502"],
        ["=TDIST(2;3;3)", "Err:502"],
        ["=TDIST(2;3.9;2.5)", 0.139325968558843],
        ["=T.INV(0.3;3)", -0.584389727439818],
        ["=T.INV(0.5;3)", 0],
        ["=T.INV(1;3)", "Err:502"],
        ["=TINV(1;3)", 0],
        ["=T.INV.2T(0;3)", "Err:502"],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("give the true value (exact, or by mpmath) where Calc's can be wrong", () => {
    itComputes([["=T.DIST.2T(2;2E10)", 0.0455002639098562]]);
  });
});

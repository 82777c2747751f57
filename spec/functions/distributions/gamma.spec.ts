import { itComputes } from "../../support/formulas.js";

describe("gamma functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=GAMMADIST(2;1;1;1)", 0.864664716763387],
        ["=GAMMAINV(0.86;1;1)", 1.96611285637283],
        ["=GAMMAINV(0.8;1;1)", 1.6094379124341],
        ["=GAMMALN(4)", 1.79175946922806],
        ["=GAMMALN(2)", 0],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=GAMMA(0)", "Err:502"],
        ["=GAMMA(-1)", "Err:502"],
        ["=GAMMA(-0.5)", -3.54490770181103],
        ["=GAMMA(171.7)", "#NUM!"],
        ["=GAMMALN(0)", "Err:502"],
        ["=GAMMADIST(-1;3;4)", 0],
        ["=GAMMA.DIST(-1;3;4;1)", "Err:502"],
        ["=GAMMADIST(0;0.5;2;0)", "#DIV/0!"],
        ["=GAMMADIST(0;1;2;0)", 0.5],
        ["=GAMMADIST(2;0;4)", "Err:502"],
        ["=GAMMADIST(2;3;0)", "Err:502"],
        ["=GAMMADIST(110;100;1;1)", 0.841721329939903],
        ["=GAMMAINV(0;3;4)", 0],
        ["=GAMMA.INV(1;3;4)", "Err:502"],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("give the true value (exact, or by mpmath) where Calc's can be wrong", () => {
    itComputes([["=GAMMAINV(0.3;2E10;4)", 79999703353.3065]]);
  });
});

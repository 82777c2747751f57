import { itComputes } from "../../support/formulas.js";

describe("lognormal functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=LOGINV(0.5;0;1)", 1],
        ["=LOGINV(0.05;0;1)", 0.193040816698737],
        ["=LOGNORMDIST(1;0;1)", 0.5],
        ["=LOGNORMDIST(0.1;0;1)", 0.0106510993417001],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=LOGNORMDIST(3)", 0.864031392358576],
        ["=LOGNORMDIST(-1;1;2)", 0],
        ["=LOGNORMDIST(0;1;2;0)", "Err:502"],
        ["=LOGNORMDIST(3;1;0)", "Err:502"],
        ["=LOGNORM.DIST(3;1;2)", "Err:511"],
        ["=LOGNORM.DIST(0;1;2;1)", 0],
        ["=LOGINV(0.3)", 0.591910100609554],
        ["=LOGINV(0)", "Err:502"],
        ["=LOGNORM.INV(1;1;2)", "Err:502"],
        ["=LOGINV(0.3;2E10;2)", "#NUM!"],
      ],
      { tolerance: 1e-12 },
    );
  });
});

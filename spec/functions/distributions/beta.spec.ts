import { itComputes } from "../../support/formulas.js";

describe("beta functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=BETADIST(0.75;3;4)", 0.96240234375],
        ["=BETADIST(0.5;3;4)", 0.65625],
        ["=BETAINV(0.96;3;4)", 0.74553788230296],
        ["=BETAINV(0.5;5;10)", 0.325751155286213],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=BETADIST(-1;2;3)", 0],
        ["=BETADIST(2;2;3)", 1],
        ["=BETADIST(2;2;3;0;1;0)", 0],
        ["=BETADIST(0.4;0;3)", "Err:502"],
        ["=BETADIST(1;2;3;1;1)", "Err:502"],
        ["=BETADIST(0;0.5;3;0;1;0)", "Err:502"],
        ["=BETADIST(1;2;1;0;1;0)", 2],
        ["=BETA.DIST(2;2;3;1)", "Err:502"],
        ["=BETA.DIST(0.4;2;3;0)", 1.728],
        ["=BETA.DIST(1;2;3;1;1;1)", "#NUM!"],
        ["=BETAINV(0;2;3;5;7)", 5],
        ["=BETAINV(1;2;3;5;7)", 7],
        ["=BETA.INV(0.4;2;3;1;1)", "Err:502"],
        ["=BETAINV(1.1;2;3)", "Err:502"],
      ],
      { tolerance: 1e-12 },
    );
  });
});

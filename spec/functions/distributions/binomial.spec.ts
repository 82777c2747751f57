import { itComputes } from "../../support/formulas.js";

describe("binomial functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=B(10;1/6;2)", 0.290710049201722],
        ["=BINOMDIST(3;12;0.5;0)", 0.0537109375],
        ["=BINOMDIST(3;12;0.5;1)", 0.072998046875],
        ["=BINOMDIST(4;12;0.5;1)", 0.19384765625],
        ["=CRITBINOM(100;0.5;0.1)", 44],
        ["=NEGBINOMDIST(1;1;0.5)", 0.25],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=B(10;0.3;2;5)", 0.8033426667],
        ["=B(10;0.3;5;2)", "Err:502"],
        ["=B(10;0.3;11)", "Err:502"],
        ["=B(5;0;0;0)", 1],
        ["=B(5;1;2;5)", 1],
        ["=B(10;0.3;2;)", "Err:502"],
        ["=BINOMDIST(0;0;0.3;0)", 1],
        ["=BINOMDIST(2.5;10.5;0.3;1)", 0.3827827864],
        ["=BINOMDIST(11;10;0.3;1)", "Err:502"],
        ["=BINOM.DIST(2;10;1.1;1)", "Err:502"],
        ["=CRITBINOM(4;0.5;5/16)", 1],
        ["=CRITBINOM(10;0.3;BINOMDIST(8;10;0.3;1))", 8],
        ["=CRITBINOM(10;0;1)", 0],
        ["=CRITBINOM(10;1;0)", 0],
        ["=BINOM.INV(10;0.3;1)", 10],
        ["=CRITBINOM(10;0.3;2)", "Err:502"],
        ["=NEGBINOMDIST(0;1;0.3)", "Err:502"],
        ["=NEGBINOMDIST(3;0;0.3)", 0],
        ["=NEGBINOM.DIST(0;1;0.3;0)", 0.3],
        ["=NEGBINOM.DIST(3;0;0.3;0)", "Err:502"],
        ["=NEGBINOM.DIST(3;4;1;1)", 1],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("give the true value (exact, or by mpmath) where Calc's can be wrong", () => {
    itComputes([
      ["=CRITBINOM(101;0.5;0.5)", 50],
      ["=NEGBINOMDIST(-1;4;0.3)", 0],
      ["=NEGBINOM.DIST(3;30;0.3;1)", 4.01720364563832e-13],
    ]);
  });
});

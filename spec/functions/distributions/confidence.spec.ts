import { itComputes } from "../../support/formulas.js";

describe("confidence functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=CONFIDENCE(0.05;1;20)", 0.438261270288291],
        ["=CONFIDENCE(0.05;1.5;100)", 0.293994597681008],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=CONFIDENCE(0;2;9)", "Err:502"],
        ["=CONFIDENCE(1;2;9)", "Err:502"],
        ["=CONFIDENCE(0.3;0;9)", "Err:502"],
        ["=CONFIDENCE.NORM(0.3;2;0.5)", "Err:502"],
        ["=CONFIDENCE(0.3;2;2.5)", 1.46573815591843],
        ["=CONFIDENCE.T(0.3;2;1)", "#DIV/0!"],
        ["=CONFIDENCE.T(0.3;2;2)", 2.7755503945413],
      ],
      { tolerance: 1e-12 },
    );
  });
});

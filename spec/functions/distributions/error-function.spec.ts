import { itComputes } from "../../support/formulas.js";

describe("error functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=ERF(0.5)", 0.520499877813047],
        ["=ERF(0.2;0.5)", 0.297797288602568],
        ["=ERF(0;1)", 0.842700792949715],
        ["=ERFC(0.5)", 0.479500122186954],
        ["=ERFC(1)", 0.157299207050285],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=ERF(-1)", -0.842700792949715],
        ["=ERF(2;0.3)", -0.666695505559825],
        ["=ERF(0.3;)", 0.328626759459127],
        ["=ERF(0.3;Y1)", -0.328626759459127],
        ['=ERF(1;"2")', 0.152621472069238],
        ['=ERF(1;"")', 0.842700792949715],
        ['=ERF(1;"x")', "Err:502"],
        ['=ERF("x")', "#VALUE!"],
        ["=ERF()", "Err:504"],
        ["=ERFC(-1)", 1.84270079294972],
        ["=ERFC(1;2)", "Err:504"],
        ["=ERF.PRECISE(1;2)", "Err:508"],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("give the true value (exact, or by mpmath) where Calc's can be wrong", () => {
    itComputes([
      ["=ERF(6;7)", 2.15196948742428e-17],
      ["=ERF(-6;-7)", -2.15196948742428e-17],
    ]);
  });
});

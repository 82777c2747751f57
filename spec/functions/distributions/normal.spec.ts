import { itComputes } from "../../support/formulas.js";

describe("normal functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=NORMDIST(70;63;5;0)", 0.029945493127149],
        ["=NORMDIST(70;63;5;1)", 0.919243340766229],
        ["=NORMINV(0.92;63;5)", 70.0253578015482],
        ["=NORMINV(0.9;63;5)", 69.407757827723],
        ["=NORMSDIST(0)", 0.5],
        ["=NORMSDIST(1)", 0.841344746068543],
        ["=NORMDIST(0;0;1;1)", 0.5],
        ["=NORMSINV(0.5)", 0],
        ["=NORMSINV(0.908789)", 1.33333467304411],
        ["=NORMINV(0.5;0;1)", 0],
        ["=PHI(0.5)", 0.3520653267643],
        ["=NORMDIST(0.5;0;1;0)", 0.3520653267643],
        ["=PHI(2.25)", 0.0317396518356674],
        ["=PHI(-2.25)", 0.0317396518356674],
        ["=PHI(0)", 0.398942280401433],
        ["=GAUSS(0)", 0],
        ["=GAUSS(0.19)", 0.0753454347347955],
        ["=GAUSS(0.0375)", 0.0149568299259098],
        ["=STANDARDIZE(14;10;4)", 1],
        ["=STANDARDIZE(11;10;1)", 1],
        ["=FISHER(0)", 0],
        ["=FISHER(0.5)", 0.549306144334055],
        ["=FISHERINV(0)", 0],
        ["=FISHERINV(0.5)", 0.46211715726001],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=NORMDIST(3;1;0)", "Err:502"],
        ["=NORMDIST(3;1;2;)", 0.120985362259572],
        ["=NORM.DIST(3;1;2)", "Err:511"],
        ["=NORM.S.DIST(1;0)", 0.241970724519143],
        ["=NORM.S.DIST(1)", "Err:511"],
        ["=NORMINV(0;1;2)", "#VALUE!"],
        ["=NORMINV(1;1;2)", "#VALUE!"],
        ["=NORMINV(1.5;1;2)", "Err:502"],
        ["=NORMINV(0.3;1;-1)", "Err:502"],
        ["=NORMSINV(0)", "#VALUE!"],
        ["=NORM.S.INV()", "Err:518"],
        ["=NORM.S.INV(-1)", "Err:502"],
        ["=STANDARDIZE(3;1;0)", "#DIV/0!"],
        ["=STANDARDIZE(3;1;-1)", "Err:502"],
        ["=FISHER(1)", "Err:502"],
        ["=FISHER(-1)", "Err:502"],
        ["=FISHERINV(1000)", 1],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("give the true value (exact, or by mpmath) where Calc's can be wrong", () => {
    itComputes([
      ["=GAUSS(2E10)", 0.5],
      ["=NORMSDIST(-30)", 4.90671392714819e-198],
    ]);
  });
});

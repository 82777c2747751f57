import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: random", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ["=RAND(1)", "Err:508"],
      ["=RANDBETWEEN(2;1)", "Err:502"],
      ["=RANDBETWEEN(1.2;1.3)", 2],
      ["=RANDBETWEEN(-1.5;-1.5)", -2],
      ["=RANDBETWEEN(1)", "Err:504"],
      ["=RANDBETWEEN(;0)", "Err:502"],
      ["=RANDBETWEEN.NV(1.2;1.3)", 2],
      ["=RANDBETWEEN.NV(1.5;1.5)", 2],
      ["=RANDBETWEEN.NV(2;1)", "Err:502"],
      ["=RANDBETWEEN.NV(1)", "Err:511"],
    ]);
  });
});

import { expect } from "chai";
import { Unverifiable } from "../../../lib/engine/index.js";
import { calculate, itComputes } from "../../support/formulas.js";

describe("Bessel functions", () => {
  it("leave J of an enormous order unverified", () => {
    expect(() => calculate("=BESSELJ(2E9;2E9)"))
      .to.throw()
      .that.is.instanceOf(Unverifiable);
  });

  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=BESSELI(1;1)", 0.565159103992485],
        ["=BESSELJ(2;1)", 0.576724807756874],
        ["=BESSELY(4;1)", 0.3979257105571],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=BESSELI(-1;3)", -0.0221684249243319],
        ["=BESSELJ(-1;3)", -0.0195633539826684],
        ["=BESSELJ(2;2.9)", 0.352834028615638],
        ["=BESSELJ(2;-0.5)", 0.223890779141236],
        ["=BESSELJ(2;-1)", "Err:502"],
        ["=BESSELJ(2;3E9)", "Err:502"],
        ["=BESSELK(0;1)", "Err:502"],
        ["=BESSELY(-1;1)", "Err:502"],
        ["=BESSELI(800;1)", "Err:502"],
        ["=BESSELK(800;1)", 0],
        ["=BESSELK(1E-200;3)", "Err:502"],
        ["=BESSELY(1E-200;3)", "Err:502"],
        ["=BESSELJ(;1)", "Err:502"],
        ["=BESSELJ(2)", "Err:504"],
      ],
      { tolerance: 1e-12 },
    );
  });
});

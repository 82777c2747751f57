import { expect } from "chai";
import { besselI, besselK } from "../../../lib/numeric/special/modified-bessel.js";
import { expectDigits, itMatches } from "./digits.js";

describe("modified Bessel functions", () => {
  itMatches("besselI agrees with mpmath at 70 digits", besselI, [
    [0, 0, 1.0],
    [0, 2, 0.0],
    [1e-100, 2, 1.25e-201],
    [-1.5, 1, -0.9816664285779075],
    [39.9, 0, 1.349433634980566e16],
    [40, 0, 1.48947747934199e16],
    [200, 3, 1.9941947221737347e85],
    [201, 3, 5.407873362515565e85],
    [40, 300, 2.5065059939580037e-224],
    [713, 1, 6.700424559186402e307],
    [800, 0, Infinity],
    [1000, 1500, 388.8995941873588],
  ]);

  it("besselK agrees with mpmath to the 2e-7 that its polynomials hold", () => {
    for (const [x, n, exact] of [
      [1e-300, 0, 690.8914594138721],
      [1e-9, 0, 20.839197352604824],
      [1e-300, 1, 9.999999999999999e299],
      [1.5, 1, 0.2773878004568438],
      [2, 100, 4.619415977601274e155],
      [40, 3, 9.3789037246453e-19],
      [700, 0, 4.669776431685377e-306],
      [1000, 1500, 7.131663138213897e-7],
    ]) {
      expect(besselK(x, n), `at ${x}, ${n}`).to.be.closeTo(exact, exact * 2e-7);
    }
  });

  it("satisfies the Wronskian identity I(n) K(n + 1) + I(n + 1) K(n) = 1 / x, where both are integrals", () => {
    for (const [x, n] of [
      [701, 31],
      [1000, 1500],
      [66274, 1e5],
    ]) {
      expectDigits(besselI(x, n) * besselK(x, n + 1) + besselI(x, n + 1) * besselK(x, n), 1 / x, `at ${x}, ${n}`);
    }
  });
});

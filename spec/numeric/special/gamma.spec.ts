import { expect } from "chai";
import { gamma, logGamma } from "../../../lib/numeric/special/gamma.js";
import { expectDigits, itMatches } from "./digits.js";

describe("the gamma function", () => {
  itMatches("gamma agrees with mpmath at 70 digits", gamma, [
    [1e-300, 9.999999999999999e299],
    [0.1, 9.51350769866873],
    [1.5, 0.886226925452758],
    [9.99, 354802.0170198311],
    [10.01, 371145.8022810714],
    [171, 7.257415615307999e306],
    [171.6, 1.5858969096672565e308],
    [-1e-9, -1000000000.5772156],
    [-2.5, -0.9453087204829419],
    [-9.999999, 0.2755738405272686],
    [-10.5, -2.640121820547716e-7],
    [-170.3, -1.1449279983878122e-307],
  ]);

  itMatches("logGamma agrees with mpmath at 70 digits", logGamma, [
    [1e-300, 690.7755278982137],
    [0.3, 1.0957979948180756],
    [1.000000001, -5.772157118381039e-10],
    [1.46, -0.12148500100400743],
    [1.999999999, -4.227843697573328e-10],
    [2.6, 0.35741186354897986],
    [9.5, 11.689333420797269],
    [10, 12.801827480081469],
    [100000.0, 1051287.7089736569],
    [1e300, 6.897755278982137e302],
  ]);

  it("is exactly the factorial wherever a double holds that", () => {
    let factorial = 1;
    for (let n = 1; n <= 22; n++) expect(gamma(n + 1)).to.equal((factorial *= n));
  });

  it("satisfies the identity Γ(x) Γ(1 - x) = π / sin(πx)", () => {
    for (const x of [0.5, 0.125, 3.25, 12.75])
      expectDigits(gamma(x) * gamma(1 - x), Math.PI / Math.sin(Math.PI * x), `at ${x}`);
  });

  itMatches("has poles, and overflows", gamma, [
    [0, NaN],
    [-3, NaN],
    [172, Infinity],
    [1e300, Infinity],
    [-200.5, 0],
  ]);
  itMatches("has a logarithm of exactly zero at 1 and 2", logGamma, [
    [1, 0],
    [2, 0],
  ]);
});

import { besselJ, besselY } from "../../../lib/numeric/special/bessel.js";
import { expectDigits, itMatches } from "./digits.js";

describe("Bessel functions", () => {
  itMatches("besselJ agrees with mpmath at 70 digits", besselJ, [
    [0, 0, 1.0],
    [0, 3, 0.0],
    [1e-100, 2, 1.25e-201],
    [1.9, 2, 0.3299257276923872],
    [-3, 3, -0.30906272225525167],
    [2.404825557695773, 0, -6.10876525973673e-17],
    [24.9, 1, -0.13485569953140886],
    [25, 0, 0.09626678327595811],
    [30, 10, -0.12987689399858876],
    [30, 200, 6.821118570244632e-141],
    [500, 499, 0.06285630089649538],
    [500, 900, 7.814460827770913e-144],
    [1000000000000000.0, 7, -2.4468665123771473e-8],
  ]);

  itMatches("besselY agrees with mpmath at 70 digits", besselY, [
    [1e-300, 0, -439.8351636227653],
    [1e-300, 1, -6.366197723675813e299],
    [2.5, 1, 0.1459181379667858],
    [24.9, 0, -0.13649918399676522],
    [25, 1, -0.09882996478323741],
    [3, 100, -7.474796102355713e137],
    [60, 59, -0.15082155161819466],
    [1000000000000000.0, 6, -2.4468665123771433e-8],
  ]);

  it("satisfies the Wronskian identity J(n + 1) Y(n) - J(n) Y(n + 1) = 2 / πx", () => {
    for (const [x, n] of [
      [0.01, 20],
      [7, 0],
      [1000, 31],
      [1e5, 1e5],
      [1e5, 101000],
    ]) {
      const wronskian = besselJ(x, n + 1) * besselY(x, n) - besselJ(x, n) * besselY(x, n + 1);
      expectDigits(wronskian, 2 / (Math.PI * x), `at ${x}, ${n}`);
    }
  });

  itMatches("underflows, or declines, at an enormous order", besselJ, [
    [5, 2e9, 0],
    [2e9, 2e9, NaN],
  ]);
  itMatches("overflows, or declines, at an enormous order", besselY, [
    [5, 2e9, -Infinity],
    [1e-200, 3, -Infinity],
    [2e9, 2e9, NaN],
  ]);
});

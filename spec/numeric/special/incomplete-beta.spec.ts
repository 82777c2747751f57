import { incompleteBeta } from "../../../lib/numeric/special/incomplete-beta.js";
import { proportion } from "../../../lib/numeric/special/power-terms.js";
import { expectDigits, itMatchesTails } from "./digits.js";

describe("the incomplete beta function", () => {
  itMatchesTails("incompleteBeta agrees with mpmath at 70 digits", (a, b, x) => incompleteBeta(a, b, proportion(x)), [
    [1e-9, 2, 0.1, 0.999999998597415, 1.4025850924154233e-9],
    [1e-9, 1e-7, 0.7, 0.9900990107398989, 0.009900989260101127],
    [0.5, 0.5, 1e-200, 6.366197723675814e-101, 1.0],
    [0.5, 1000000000000.0, 1e-12, 0.8427007929497667, 0.15729920705023326],
    [0.5, 1000000000000.0, 6e-10, 1.0, 6.0995677168884496e-263],
    [2, 5, 0.3, 0.5798249999999999, 0.420175],
    [1000, 0.5, 0.99, 7.366397738015053e-6, 0.999992633602262],
    [1000000000.0, 3, 0.999999997, 0.4231900735818978, 0.5768099264181022],
    [1000, 1200, 0.3, 9.712904734094682e-53, 1.0],
    [2000, 10000000.0, 0.0002, 0.5065407085706841, 0.4934592914293159],
    [2001, 3000, 0.6, 1.0, 1.678663740502844e-178],
    [100000000000000.0, 300000000000000.0, 0.2500006, 1.0, 2.447724994306506e-169],
  ]);

  it("satisfies the identities I(1/2; a, a) = 1/2 and I(x; a, 1) = x^a", () => {
    for (const a of [1e-6, 0.5, 1, 30, 1999, 5000, 1e12, 1e100])
      expectDigits(incompleteBeta(a, a, proportion(0.5)).lower, 0.5, `at ${a}`);
    for (const a of [0.25, 3, 400]) expectDigits(incompleteBeta(a, 1, proportion(0.25)).lower, 0.25 ** a, `at ${a}`);
  });
});

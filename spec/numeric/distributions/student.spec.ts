import {
  absoluteStudentQuantile,
  studentCdf,
  studentDensity,
  studentOutside,
  studentQuantile,
} from "../../../lib/numeric/distributions/student.js";
import { expectDigits, itMatches } from "../special/digits.js";

describe("Student's t distribution", () => {
  itMatches("studentDensity agrees with mpmath at 70 digits", studentDensity, [
    [0, 1, 0.3183098861837907],
    [8, 3, 0.0007369065209469263],
    [-30, 1000000000000.0, 1.4736464326284105e-196],
    [1e100, 1, 3.1830988618379067e-201],
  ]);

  itMatches("studentCdf agrees with mpmath at 70 digits", studentCdf, [
    [60, 1, 0.9946953263673767],
    [-1e-9, 5, 0.4999999996203933],
    [-2, 30, 0.02731252248149155],
    [-35, 10000000000.0, 1.1249529778642264e-268],
    [-1e30, 7, 1.3205206763546767e-208],
    [-1e200, 1, 3.1830988618379067e-201],
  ]);

  itMatches("studentQuantile agrees with mpmath at 70 digits", studentQuantile, [
    [0.75, 2, 0.816496580927726],
    [0.5000000001, 9, 2.5770879368770716e-10],
    [0.025, 10000000000.0, -1.9599639847772814],
    [1e-300, 5, -1.5683925590993378e60],
    [1e-250, 1, -3.1830988618379065e249],
  ]);

  it("satisfies the identity P(|T| > t) = 2 arctan(1 / t) / π for one degree of freedom", () => {
    for (const t of [0.01, 1, 7, 1e14, 1e16, 1e300]) {
      const outside = (2 * Math.atan(1 / t)) / Math.PI;
      expectDigits(studentOutside(t, 1), outside, `tail at ${t}`);
      expectDigits(absoluteStudentQuantile(outside, 1), t, `quantile at ${t}`);
    }
  });

  itMatches("is exact at the centre and far out", studentCdf, [
    [0, 4, 0.5],
    [-1e141, 1e300, 0],
    [1e300, 2, 1],
  ]);
});

import { expect } from "chai";
import { fourierTransform } from "../../lib/numeric/fourier.js";

describe("fourierTransform", () => {
  for (const length of [1, 2, 3, 8, 12, 31, 64, 100]) {
    for (const isInverse of [false, true]) {
      it(`gives the defining sum for ${length} points, ${isInverse ? "backward" : "forward"}`, () => {
        const x = Float64Array.from({ length }, (_, index) => Math.sin(index * index + 1));
        const y = Float64Array.from({ length }, (_, index) => Math.cos(3 * index));
        const signal = { real: x.slice(), imaginary: y.slice() };
        fourierTransform(signal, isInverse);
        for (let term = 0; term < length; term++) {
          const angles = x.map((_, at) => ((isInverse ? 2 : -2) * Math.PI * ((at * term) % length)) / length);
          const real = angles.reduce((sum, angle, at) => sum + x[at] * Math.cos(angle) - y[at] * Math.sin(angle), 0);
          const imaginary = angles.reduce(
            (sum, angle, at) => sum + x[at] * Math.sin(angle) + y[at] * Math.cos(angle),
            0,
          );
          expect(signal.real[term]).to.be.closeTo(real, 1e-13);
          expect(signal.imaginary[term]).to.be.closeTo(imaginary, 1e-13);
        }
      });
    }
  }
});

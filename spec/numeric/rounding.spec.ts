import { expect } from "chai";
import { roundAwayFromZero, roundHalfAway, roundTowardZero } from "../../lib/numeric/rounding.js";

const CASES: [value: number, places: number, nearest: number, up: number, down: number][] = [
  [2.5, 0, 3, 3, 2],
  [-2.5, 0, -3, -3, -2],
  [1.005, 2, 1.01, 1.01, 1],
  [-0.001, 2, 0, -0.01, 0],
  [1250, -2, 1300, 1300, 1200],
  [0.1 + 0.2, 1, 0.3, 0.3, 0.3],
  [108.94 - 108, 2, 0.94, 0.94, 0.94],
  [8 - 8.06, 2, -0.06, -0.06, -0.06],
  [450063848177.525, 2, 450063848177.53, 450063848177.53, 450063848177.52],
  [8.234567890134, 11, 8.23456789013, 8.23456789013, 8.23456789013],
  [726498.789999828, 2, 726498.79, 726498.79, 726498.78],
  [1.5, 400, 1.5, 1.5, 1.5],
  [1.5, -400, 0, 0, 0],
  [1e300, 2, 1e300, 1e300, 1e300],
];

describe("rounding", () => {
  for (const [value, places, ...expected] of CASES) {
    it(`rounds ${value} to ${places} places`, () => {
      const results = [roundHalfAway, roundAwayFromZero, roundTowardZero].map((round) => round(value, places));
      expect(results).to.deep.equal(expected);
    });
  }
});

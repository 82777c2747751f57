import { expect } from "chai";
import { nearestExp, nearestLog, nearestPower } from "../../lib/numeric/nearest.js";

// Each result was worked at 70 digits from the exact value of the doubles.
const POWERS = [
  [1.005, 360, 6.0225752122629865],
  [1.0725, -30, 0.12248445504993893],
  [-1.5, 7, -17.0859375],
  [1.21, 0.37, 1.0730762601831745],
  [0.93, 12.5, 0.4036796502735769],
  [1.0000001, 70000, 1.0070245569185057],
];
const EXPONENTIALS = [
  [1, 2.718281828459045],
  [0.37, 1.4477346146633245],
  [-12.25, 4.785117392129009e-6],
];
const LOGARITHMS = [
  [3, 1.0986122886681098],
  [1.0557, 0.054204054013512186],
  [1e-9, -20.72326583694641],
];

describe("results rounded to the nearest double", () => {
  for (const [base, exponent, result] of POWERS) {
    it(`${base}^${exponent}`, () => expect(nearestPower(base, exponent)).to.equal(result));
  }
  for (const [exponent, result] of EXPONENTIALS) {
    it(`e^${exponent}`, () => expect(nearestExp(exponent)).to.equal(result));
  }
  for (const [value, result] of LOGARITHMS) it(`ln ${value}`, () => expect(nearestLog(value)).to.equal(result));

  it("leaves results outside the range of doubles as they are", () => {
    const powers = [nearestPower(2, 2000), nearestPower(2, -2000), nearestPower(0, 0.5), nearestPower(-1, 0.5)];
    expect(powers).to.deep.equal([Infinity, 0, 0, NaN]);
  });
});

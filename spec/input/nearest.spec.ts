import { expect } from "chai";
import { nearest } from "../../lib/input/nearest.js";

describe("nearest", () => {
  const cases = {
    rtae: "Rate",
    PAYMNT: "Payment",
    months: "Months",
    Month: "Months",
    Interest: undefined,
    y: undefined,
  };
  for (const [text, meant] of Object.entries(cases))
    it(`takes ${text} for ${meant ?? "nothing"}`, () => {
      expect(nearest(text, ["x", "Rate", "Payment", "Months"])).to.equal(meant);
    });
});

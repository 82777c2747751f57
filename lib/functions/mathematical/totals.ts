import { asSummary, define, type SequenceRules, sequenceOf } from "../../engine/index.js";
import { VALUE_ERROR } from "../../model/value.js";
import { asProduct, asSumOfSquares } from "./readings.js";

const RULES: SequenceRules = { typedText: VALUE_ERROR };

export const SUM = define({
  name: "SUM",
  summary: "Adds numbers, passing over text and empty cells in ranges.",
  params: [sequenceOf("number", asSummary, RULES, 0)],
  format: "inherit",
  examples: [["=SUM(2;3;4)", 9]],
  compute: (summary) => summary.sum,
});

export const SUMSQ = define({
  name: "SUMSQ",
  summary: "Adds the squares of numbers.",
  params: [sequenceOf("number", asSumOfSquares, RULES, 0)],
  format: "inherit",
  examples: [["=SUMSQ(2;3;4)", 29]],
  compute: (sum) => sum,
});

export const PRODUCT = define({
  name: "PRODUCT",
  summary: "Multiplies numbers, and gives 0 if there are none.",
  params: [sequenceOf("number", asProduct, RULES, 0)],
  format: "inherit",
  examples: [["=PRODUCT(2;3;4)", 24]],
  compute: (product) => product,
});

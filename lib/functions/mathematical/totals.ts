import { asNumbers, asSummary, define, type SequenceRules, sequenceOf } from "../../engine/index.js";
import { VALUE_ERROR } from "../../model/value.js";
import { sumOf } from "../../numeric/compensated-sum.js";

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
  params: [sequenceOf("number", asNumbers, RULES, 0)],
  format: "inherit",
  examples: [["=SUMSQ(2;3;4)", 29]],
  compute: (numbers) => sumOf(numbers.map((value) => value * value)),
});

export const PRODUCT = define({
  name: "PRODUCT",
  summary: "Multiplies numbers, and gives 0 if there are none.",
  params: [sequenceOf("number", asNumbers, RULES, 0)],
  format: "inherit",
  examples: [["=PRODUCT(2;3;4)", 24]],
  compute: (numbers) => numbers.length && numbers.reduce((product, value) => product * value),
});

import { defaulted, defineAddIn, number, numberIfAny } from "../../engine/index.js";

export const DELTA = defineAddIn({
  name: "DELTA",
  summary: "1 if two numbers are exactly equal, else 0; the second is 0 by default.",
  params: [number("number"), defaulted(numberIfAny("other"))],
  examples: [["=DELTA(4;4)", 1]],
  compute: (value, other = 0) => value === other,
});

export const GESTEP = defineAddIn({
  name: "GESTEP",
  summary: "1 if a number has reached a threshold, else 0; the threshold is 0 by default.",
  params: [number("number"), defaulted(numberIfAny("threshold"))],
  examples: [["=GESTEP(5;1)", 1]],
  compute: (value, threshold = 0) => value >= threshold,
});

import { define, number, optional, text } from "../../engine/index.js";

export const CURRENT = define({
  name: "CURRENT",
  stored: "ORG.OPENOFFICE.CURRENT",
  summary: "The result so far of the formula that it stands in.",
  params: [],
  isImpure: true,
  examples: [["=1+2+CURRENT()", 6]],
  compute: (context) => context.current,
});

export const STYLE = define({
  name: "STYLE",
  stored: "ORG.OPENOFFICE.STYLE",
  summary: "Always 0. In Calc it also gives its cell a style; here the cell keeps the one that it has.",
  params: [text("style"), optional(number("seconds")), optional(text("later style"))],
  examples: [['=7+STYLE("Good")', 7]],
  compute: () => 0,
});

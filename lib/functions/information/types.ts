import { define, scalar } from "../../engine/index.js";

export const N = define({
  name: "N",
  summary: "A number as it is, and 0 for a text or an empty cell.",
  params: [scalar("value")],
  examples: [
    ['=N("3")', 0],
    ["=N(TRUE)", 1],
  ],
  compute: (value) => (typeof value === "number" ? value : 0),
});

import { define, number } from "../../engine/index.js";

export const DAYS = define({
  name: "DAYS",
  summary: "The days from one date to another, fractions included. The end comes first.",
  params: [number("end"), number("start")],
  examples: [['=DAYS("2024-03-01";"2024-02-01")', 29]],
  compute: (end, start) => end - start,
});

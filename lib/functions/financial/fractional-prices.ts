import { defineAddIn, integer, number, where } from "../../engine/index.js";

const denominator = where(integer("denominator"), (value) => value > 0);

/** The power of ten under which a numerator is written after the point. */
function writtenScale(denominator: number): number {
  return 10 ** Math.ceil(Math.log10(denominator));
}

export const DOLLARDE = defineAddIn({
  name: "DOLLARDE",
  summary: "Reads the digits after the point of a price as the numerator of a fraction.",
  params: [number("price"), denominator],
  examples: [["=DOLLARDE(1.02;16)", 1.125]],
  compute: (price, denominator) => Math.trunc(price) + ((price % 1) / denominator) * writtenScale(denominator),
});

export const DOLLARFR = defineAddIn({
  name: "DOLLARFR",
  summary: "Writes a price with the numerator of a fraction after the point.",
  params: [number("price"), denominator],
  examples: [["=DOLLARFR(1.125;16)", 1.02]],
  compute: (price, denominator) => Math.trunc(price) + ((price % 1) * denominator) / writtenScale(denominator),
});

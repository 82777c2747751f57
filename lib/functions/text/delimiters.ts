import { type Parameter, refine } from "../../engine/index.js";
import { pieces } from "./pieces.js";

/** Offsets in a text: where a delimiter begins, and where what follows it does. */
export type Span = readonly [start: number, end: number];

/** One delimiter, or a range or array of alternatives. */
export function delimiters(name: string): Parameter<readonly string[]> {
  return refine(pieces(name), (runs) => [...new Set(runs.flatMap(({ texts }) => texts))]);
}

/** Small letters at the same offsets. */
function folded(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ");
}

/** From left to right, without overlaps. Where several begin together, the first listed wins. Empty ones are ignored. */
export function findDelimiters(text: string, delimiters: readonly string[], ignoresCase: boolean): Span[] {
  const subject = ignoresCase ? folded(text) : text;
  const sought = (ignoresCase ? delimiters.map(folded) : delimiters).filter((delimiter) => delimiter !== "");
  const upcoming = sought.map((delimiter) => subject.indexOf(delimiter));
  const spans: Span[] = [];
  for (let from = 0; ;) {
    let nearest = -1;
    for (let index = 0; index < sought.length; index++) {
      if (upcoming[index] >= 0 && upcoming[index] < from) upcoming[index] = subject.indexOf(sought[index], from);
      if (upcoming[index] >= 0 && (nearest < 0 || upcoming[index] < upcoming[nearest])) nearest = index;
    }
    if (nearest < 0) return spans;
    from = upcoming[nearest] + sought[nearest].length;
    spans.push([upcoming[nearest], from]);
  }
}

import type { Dialect, TextPart } from "../model/formula.js";
import { type PlacedCorner, readReference } from "./reference.js";
import { FormulaSyntaxError, syntaxOf } from "./syntax.js";
import { tokenize } from "./tokenize.js";

/**
 * A short formula in which nothing outside brackets could be a reference: only texts, calls, numbers and operators.
 * Finding its references takes no tokens.
 */
const ONLY_BRACKETED = /^(?=[^]{0,999}$)(?:\[(?:[^\]'"]|'[^']*')*\]|"[^"]*"|[A-Z][A-Z\d.]*\(|[-\d.+*/^&=<>;() %])*$/;

export function isSimple(text: string): boolean {
  return ONLY_BRACKETED.test(text);
}

/**
 * The letters and digits of relative references: what changes in a formula's text as it is filled.
 * In the order of the text. Undefined for a formula that can be shared only by identical texts: one that cannot be
 * read, or that has a reference outside brackets, which may yet turn out to be a name.
 */
export function movingParts(text: string, dialect: Dialect, row: number, column: number): TextPart[] | undefined {
  const parts: TextPart[] = [];
  const add = (corner: PlacedCorner): void => {
    if (corner.column >= 0 && !corner.columnAbsolute) {
      parts.push({
        kind: "column",
        start: corner.columnStart,
        end: corner.columnEnd,
        moves: true,
        value: corner.column - column,
        isGap: false,
      });
    }
    if (corner.row >= 0 && !corner.rowAbsolute) {
      parts.push({
        kind: "row",
        start: corner.rowStart,
        end: corner.end,
        moves: true,
        value: corner.row - row,
        isGap: false,
      });
    }
  };
  if (dialect !== "excel" && isSimple(text)) {
    for (let at = 0; at < text.length; at++) {
      if (text[at] === '"') at = text.indexOf('"', at + 1);
      if (text[at] !== "[") continue;
      const reference = readReference(text, at + 1, true);
      if (!reference || text[reference.end] !== "]") return undefined;
      add(reference.from);
      if (reference.to) add(reference.to);
      at = reference.end;
    }
    return parts;
  }
  try {
    for (const token of tokenize(text, syntaxOf(dialect))) {
      if (token.kind !== "reference") continue;
      if (dialect !== "excel" && text[token.start] !== "[") return undefined;
      const { from, to } = token.reference;
      add(from);
      if (to && to.end !== from.end) add(to);
    }
  } catch (error) {
    if (!(error instanceof FormulaSyntaxError)) throw error;
    return undefined;
  }
  return parts;
}

/** A text that two formulas share exactly when one is the other, filled, but for what stands in the gaps. */
export function fillKey(text: string, parts: readonly TextPart[]): string {
  let key = "";
  let done = 0;
  for (const { kind, start, end, value, isGap } of parts) {
    key += text.slice(done, start) + (isGap ? "\0\0" : `\0${kind[0]}${value}\0`);
    done = end;
  }
  return key + text.slice(done);
}

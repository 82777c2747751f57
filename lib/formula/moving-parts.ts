import type { Dialect } from "../model/formula.js";
import { type PlacedCorner, readReference } from "./reference.js";
import { FormulaSyntaxError, syntaxOf } from "./syntax.js";
import { tokenize } from "./tokenize.js";

/** The letters or digits of a relative reference: what changes in a formula's text as it is filled. */
export interface MovingPart {
  readonly start: number;
  readonly end: number;
  readonly isRow: boolean;
  /** The distance from the formula's own row or column. */
  readonly offset: number;
}

/**
 * A short formula in which nothing outside brackets could be a reference: only texts, calls, numbers and operators.
 * Finding its references takes no tokens.
 */
const ONLY_BRACKETED = /^(?=[^]{0,999}$)(?:\[(?:[^\]'"]|'[^']*')*\]|"[^"]*"|[A-Z][A-Z\d.]*\(|[-\d.+*/^&=<>;() %])*$/;

export function isSimple(text: string): boolean {
  return ONLY_BRACKETED.test(text);
}

/**
 * In the order of the text. Undefined for a formula that can be shared only by identical texts: one that cannot be
 * read, or that has a reference outside brackets, which may yet turn out to be a name.
 */
export function movingParts(text: string, dialect: Dialect, row: number, column: number): MovingPart[] | undefined {
  const parts: MovingPart[] = [];
  const add = (corner: PlacedCorner): void => {
    if (corner.column >= 0 && !corner.columnAbsolute) {
      parts.push({ start: corner.columnStart, end: corner.columnEnd, isRow: false, offset: corner.column - column });
    }
    if (corner.row >= 0 && !corner.rowAbsolute) {
      parts.push({ start: corner.rowStart, end: corner.end, isRow: true, offset: corner.row - row });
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

/** A text that two formulas share exactly when one is the other, filled, but for the constants among `parts`. */
export function fillKey(text: string, parts: readonly (MovingPart | { start: number; end: number })[]): string {
  let key = "";
  let done = 0;
  for (const part of parts) {
    key += text.slice(done, part.start) + ("offset" in part ? `\0${part.isRow ? "R" : "C"}${part.offset}\0` : "\0\0");
    done = part.end;
  }
  return key + text.slice(done);
}

import type { Anchor, Character, Term } from "./tree.js";

/** Writes a tree in the syntax that JavaScript and RE2 share. Atomic groups and back-references have no such form. */
export function spell(term: Term, leaf: (term: Character | Anchor) => string): string {
  const inner = (part: Term): string => spell(part, leaf);
  switch (term.kind) {
    case "character":
    case "anchor":
      return leaf(term);
    case "sequence":
      return term.terms.map(inner).join("");
    case "choice":
      return `(?:${term.terms.map(inner).join("|")})`;
    case "capture":
      return `(${inner(term.body)})`;
    case "repeat":
      return `(?:${inner(term.body)}){${term.min},${term.max < Infinity ? term.max : ""}}${term.isLazy ? "?" : ""}`;
    case "look":
      return `(?${term.isBehind ? "<" : ""}${term.isNegated ? "!" : "="}${inner(term.body)})`;
    default:
      throw new TypeError(`A term of the kind ${term.kind} cannot be spelled.`);
  }
}

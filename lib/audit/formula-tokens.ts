import { FormulaSyntaxError, syntaxOf } from "../formula/syntax.js";
import type { Token } from "../formula/token.js";
import { tokenize } from "../formula/tokenize.js";
import type { Formula } from "../model/formula.js";

/** Undefined for a formula that cannot be read. */
export function tokensOf({ text, dialect }: Formula): Token[] | undefined {
  if (dialect === "foreign") return undefined;
  try {
    return tokenize(text, syntaxOf(dialect));
  } catch (error) {
    if (error instanceof FormulaSyntaxError) return undefined;
    throw error;
  }
}

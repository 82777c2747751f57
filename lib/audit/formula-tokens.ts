import { tokensOf } from "../engine/compile/words.js";
import { FormulaSyntaxError } from "../formula/syntax.js";
import type { Token } from "../formula/token.js";
import type { Formula } from "../model/formula.js";
import type { WorkbookData } from "../model/workbook.js";

/** Undefined for a formula that cannot be read. */
export function readableTokens(formula: Formula, workbook: WorkbookData): Token[] | undefined {
  if (formula.dialect === "foreign") return undefined;
  try {
    return tokensOf(formula, workbook);
  } catch (error) {
    if (error instanceof FormulaSyntaxError) return undefined;
    throw error;
  }
}

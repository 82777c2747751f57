/** How a stored formula's text is read in its workbook. */

import { syntaxOf } from "../../formula/syntax.js";
import type { Token } from "../../formula/token.js";
import { tokenize } from "../../formula/tokenize.js";
import type { Formula } from "../../model/formula.js";
import type { WorkbookData } from "../../model/workbook.js";
import type { FunctionDefinition, FunctionLibrary } from "../declare/define.js";

export function findFunction(
  library: FunctionLibrary,
  name: string,
  { dialect }: Formula,
): FunctionDefinition | undefined {
  return library.find(name, dialect === "openformula" ? "stored" : "typed");
}

/** Throws `FormulaSyntaxError`. */
export function tokensOf({ text, dialect }: Formula, workbook: WorkbookData): Token[] {
  const isName = (name: string): boolean => workbook.sheets.some((sheet) => workbook.nameSeenFrom(sheet, name));
  const { style, decimal } = syntaxOf(dialect);
  return tokenize(text, { style, decimal, isName });
}

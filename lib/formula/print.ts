import { quoted, quoteSheet } from "../model/address.js";
import { type Reference, spellReference } from "./reference.js";
import type { FormulaSymbol, Token } from "./token.js";
import type { Constant } from "./tree.js";

export interface Spelling {
  /** `stored` is OpenFormula; `typed` is what Calc shows in its input line. */
  readonly style: "stored" | "typed";
  /** Between arguments. `;` unless given. */
  readonly separator?: string;
  /** With every digit unless given. */
  readonly number?: (value: number) => string;
  readonly functionName: (name: string) => string;
  /** Lets a caller move or renumber references. Undefined gives `#REF!`. */
  readonly reference?: (reference: Reference) => Reference | undefined;
}

const ARRAY_SEPARATORS: Record<Spelling["style"], Partial<Record<FormulaSymbol, string>>> = {
  stored: { "next column": ";", "next row": "|" },
  typed: { "next column": ",", "next row": ";" },
};

/** Spells tokens out again, without a leading `=`. Brackets and spaces stay as they were written. */
export function print(tokens: readonly Token[], spelling: Spelling): string {
  return tokens.map((token) => printToken(token, spelling)).join("");
}

function printConstant(value: Constant, { style, number = String }: Spelling): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  if (typeof value === "number") return number(value).toUpperCase();
  return style === "stored" ? value.text.replace(/^Err:(\d+)$/, "#ERR$1!") : value.text;
}

function printToken(token: Token, spelling: Spelling): string {
  const isStored = spelling.style === "stored";
  switch (token.kind) {
    case "constant":
      return printConstant(token.value, spelling);
    case "reference": {
      const reference = spelling.reference ? spelling.reference(token.reference) : token.reference;
      if (!reference) return "#REF!";
      return isStored ? `[${spellReference(reference, true)}]` : spellReference(reference, false);
    }
    case "lost reference":
      return isStored ? `[${token.text}]` : token.text.replace(/(^|:)\./g, "$1");
    case "name":
      // Calc stores the names that LET binds with a prefix, and hides it.
      if (token.sheet === undefined) return isStored ? token.name : token.name.replace(/^_xlpm\./i, "");
      return `$${quoteSheet(token.sheet)}.${token.name}`;
    case "function":
      return spelling.functionName(token.name);
    case "label":
      return quoted(token.text);
    case "symbol":
      if (token.symbol === ";") return spelling.separator ?? ";";
      return ARRAY_SEPARATORS[spelling.style][token.symbol] ?? token.symbol;
    case "space":
      return token.text;
  }
}

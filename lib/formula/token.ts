import type { CellError } from "../model/value.js";
import type { PlacedReference } from "./reference.js";

export type Comparison = "=" | "<>" | "<" | "<=" | ">" | ">=";
export type ValueOperator = "+" | "-" | "*" | "/" | "^" | "&" | Comparison;
/** Range, intersection, union, and the intersection of two labels. */
export type ReferenceOperator = ":" | "!" | "~" | "!!";
export type Punctuation = "(" | ")" | ";" | "{" | "}" | "next column" | "next row";

/** A token means the same in every syntax. Symbols have their OpenFormula spelling. */
export type Token = { readonly start: number } & (
  | { readonly kind: "constant"; readonly value: number | string | CellError }
  | { readonly kind: "reference"; readonly reference: PlacedReference }
  | { readonly kind: "lost reference"; readonly text: string }
  | { readonly kind: "name"; readonly name: string; readonly sheet: string | undefined }
  | { readonly kind: "function"; readonly name: string }
  | { readonly kind: "label"; readonly text: string }
  | { readonly kind: "symbol"; readonly symbol: ValueOperator | ReferenceOperator | "%" | Punctuation }
  | { readonly kind: "space"; readonly text: string }
);

export type FormulaSymbol = Extract<Token, { kind: "symbol" }>["symbol"];

/** `foreign` is a syntax that no spreadsheet here speaks. */
export type Dialect = "openformula" | "openoffice" | "excel" | "foreign";

/** One formula's text, shared by every cell that it was filled into. */
export interface Formula {
  /** As written in the cell at `row` and `column`, without its prefix and leading `=`. */
  readonly text: string;
  readonly dialect: Dialect;
  readonly sheet: number;
  readonly row: number;
  readonly column: number;
  /** Whether relative references follow the cell. They do not in a repeated cell or an array area. */
  readonly moves: boolean;
  /** The size of the area, for an array formula. Its corner is `row` and `column`. */
  readonly array?: { readonly rows: number; readonly columns: number };
  /** For an array formula: what it is a copy of. */
  readonly fill?: Fill;
  /** For a variant: its template, what it has in the gaps, and whether several cells use it. */
  readonly template?: Template;
  readonly fillings?: readonly (number | string)[];
  readonly isReused?: boolean;
}

/** An array formula whose references follow the cell, and how many areas hold it. */
export interface Fill {
  readonly formula: Formula;
  copies: number;
}

/** Where a formula's text has a constant, less any quotes, or the letters or digits of a reference. */
export interface TextPart {
  readonly kind: "number" | "text" | "row" | "column";
  readonly start: number;
  readonly end: number;
  /** Whether a row or column counts from the formula's own. */
  readonly moves: boolean;
  readonly value: number | string;
  /** Whether variants may have another value here. */
  readonly isGap: boolean;
}

/** A formula from which others differ only in their constants and in the single cells that they read. */
export interface Template {
  readonly formula: Formula;
  /** Its gaps, and all else that moves, in the order of the text. */
  readonly parts: readonly TextPart[];
  /** How many others there are. */
  variants: number;
}

/** A named range or expression. Its relative references count from the formula's position, its base cell. */
export interface DefinedName {
  readonly name: string;
  readonly formula: Formula;
}

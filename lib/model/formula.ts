/** `foreign` is a syntax that no spreadsheet here speaks. */
export type Dialect = "openformula" | "openoffice" | "excel" | "foreign";

/** One formula's text, shared by every cell that it was filled into. */
export interface Formula {
  /** As it reads in the cell at `row` and `column`, without its prefix and leading `=`. */
  readonly text: string;
  readonly dialect: Dialect;
  readonly sheet: number;
  readonly row: number;
  readonly column: number;
  /** Whether relative references follow the cell. They do not in a repeated cell or an array area. */
  readonly moves: boolean;
  /** The size of the area, for an array formula. Its corner is `row` and `column`. */
  readonly array?: { readonly rows: number; readonly columns: number };
  /** For a formula that is a template with other constants. */
  readonly template?: Template;
  readonly constants?: readonly (number | string)[];
}

/** A formula from which others differ only in their constants. */
export interface Template {
  readonly formula: Formula;
  /** Where in its text they stand; a text without its quotes. */
  readonly gaps: readonly { readonly start: number; readonly end: number }[];
  /** How many others there are. */
  variants: number;
}

/** A named range or expression. Its relative references count from the formula's position, its base cell. */
export interface DefinedName {
  readonly name: string;
  readonly formula: Formula;
}

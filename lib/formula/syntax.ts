import type { Dialect } from "../model/formula.js";
import type { CellError } from "../model/value.js";

/** How a formula is spelled. */
export interface Syntax {
  /** `stored` is OpenFormula; `typed` takes what people type in Calc or in Excel. */
  readonly style: "stored" | "excel" | "typed";
  readonly decimal: "." | ",";
  /** Tells `Q1!A1` on a sheet named Q1 from the intersection of two cells. */
  readonly isSheet?: (name: string) => boolean;
  /** Tells the name `MIN1`, from when sheets had fewer columns, from the cell. */
  readonly isName?: (name: string) => boolean;
}

export const STORED: Syntax = { style: "stored", decimal: "." };
export const TYPED: Syntax = { style: "typed", decimal: "." };
const EXCEL: Syntax = { style: "excel", decimal: "." };

export function syntaxOf(dialect: Dialect): Syntax {
  return dialect === "excel" ? EXCEL : STORED;
}

export class FormulaSyntaxError extends Error {
  constructor(
    message: string,
    /** Offset into the formula's text. */
    readonly position: number,
    /** What Calc makes of the formula; undefined where the syntax may be valid but is not supported. */
    readonly result: CellError | undefined,
  ) {
    super(message);
  }
}

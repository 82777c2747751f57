import type { ValueType } from "./cell-table.js";
import type { NumberFormat } from "./number-format.js";
import type { Sheet } from "./sheet.js";
import type { Scalar } from "./value.js";

/** The values of a workbook's cells, computed or as stored: what writers and exporters read. */
export interface Results {
  /** `null` for an empty cell. A formula that points at an empty cell gives 0. */
  shownAt(sheet: Sheet, row: number, column: number): Scalar;
  /** What kind of number it is. A computed one follows its format. */
  typeAt(sheet: Sheet, row: number, column: number): ValueType;
  formatAt(sheet: Sheet, row: number, column: number): NumberFormat;
}

/** Computed values, which can also be asked for by formula cell. */
export interface FreshResults extends Results {
  /** Whether the result differs from the stored one. */
  hasChanged(cell: number): boolean;
  shownIn(cell: number): Scalar;
  formatOf(cell: number): NumberFormat;
}

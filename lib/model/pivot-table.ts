import type { SheetRange } from "./sheet.js";

export interface PivotField {
  /** The heading of the source column. Empty for the field that lays out several data fields. */
  readonly name: string;
  readonly displayName: string | undefined;
  readonly orientation: "row" | "column" | "data" | "page" | "hidden";
  /** `sum`, `count`, `average` and so on, for a data field. */
  readonly aggregate: string;
  /** The item that a page field is set to. */
  readonly selectedPage: string | undefined;
}

/** A pivot table's definition. Its output stands in ordinary cells, and is never refreshed. */
export interface PivotTable {
  readonly name: string;
  readonly target: SheetRange;
  /** Absent when the data comes from outside the workbook. */
  readonly source: SheetRange | undefined;
  readonly fields: readonly PivotField[];
  /** Which grand totals are shown. */
  readonly grandTotal: "both" | "row" | "column" | "none";
  /** The cells that hold field buttons. */
  readonly buttons: readonly SheetRange[];
}

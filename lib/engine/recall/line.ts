import { COLUMN_COUNT, ROW_COUNT } from "../../model/address.js";
import type { Sheet, SheetRange } from "../../model/sheet.js";

/** One whole column or row of a sheet. Positions count along it, so one index serves ranges down and across. */
export class Line implements SheetRange {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;

  constructor(
    readonly sheet: Sheet,
    readonly isColumn: boolean,
    index: number,
  ) {
    this.top = isColumn ? 0 : index;
    this.left = isColumn ? index : 0;
    this.bottom = isColumn ? ROW_COUNT - 1 : index;
    this.right = isColumn ? index : COLUMN_COUNT - 1;
  }

  /** No cell from this position on is filled. */
  get length(): number {
    const { columns } = this.sheet;
    return this.isColumn ? (columns[this.left]?.length ?? 0) : columns.length;
  }

  rowAt(position: number): number {
    return this.isColumn ? position : this.top;
  }

  columnAt(position: number): number {
    return this.isColumn ? this.left : position;
  }
}

import { ROW_COUNT } from "../../model/address.js";
import type { Sheet, SheetRange } from "../../model/sheet.js";

/** When each row and column last changed, so that what was derived from it can be dropped. */
export class Changes {
  /** Rises with each change. */
  clock = 0;
  private readonly rows = new Map<number, number>();
  private readonly columns = new Map<number, number>();

  record(sheet: Sheet, row: number, column: number): void {
    this.clock++;
    this.rows.set(sheet.index * ROW_COUNT + row, this.clock);
    this.columns.set(sheet.index * ROW_COUNT + column, this.clock);
  }

  /** May say yes for a change beside the range, but never no for one inside it. */
  touchedSince(range: SheetRange, time: number): boolean {
    const isWide = range.right - range.left > range.bottom - range.top;
    const [times, first, last] = isWide
      ? [this.rows, range.top, range.bottom]
      : [this.columns, range.left, range.right];
    for (let line = first; line <= last; line++) {
      if ((times.get(range.sheet.index * ROW_COUNT + line) ?? 0) > time) return true;
    }
    return false;
  }
}

import type { Sheet } from "../../model/sheet.js";
import { Axis, tailOf } from "./align/axis.js";
import type { Lines, Pairing } from "./align/lines.js";
import { comparable, type Grid, type Pairings } from "./align/pair-grids.js";

/** A single cell past the end of the data is a changed cell, not a new row. */
function hasBlockAtEnd(pairing: Pairing, before: Lines, after: Lines): boolean {
  const { oldStart, oldEnd, newStart, newEnd } = tailOf(pairing, after.count);
  return before.cellsIn(oldStart, oldEnd) + after.cellsIn(newStart, newEnd) > 1;
}

/** A sheet that both workbooks have, with what became of its rows and columns. */
export class SheetPair {
  readonly rows: Axis;
  readonly columns: Axis;

  constructor(
    readonly before: Sheet,
    readonly after: Sheet,
    readonly oldGrid: Grid,
    readonly newGrid: Grid,
    readonly pairings: Pairings,
  ) {
    const { rows, columns } = pairings;
    const endsInColumns = hasBlockAtEnd(columns, ...comparable(oldGrid, newGrid, "columns", rows));
    const endsInRows = endsInColumns
      ? hasBlockAtEnd(rows, ...comparable(oldGrid, newGrid, "rows", columns))
      : hasBlockAtEnd(rows, oldGrid.rows, newGrid.rows);
    this.rows = new Axis(rows, oldGrid.rows, newGrid.rows, endsInRows);
    this.columns = new Axis(columns, oldGrid.columns, newGrid.columns, endsInColumns);
  }

  /** Visits, in reading order, each place that both sides have and at least one has filled. */
  eachPlace(visit: (oldRow: number, oldColumn: number, row: number, column: number) => void): void {
    const [olds, news] = [this.oldGrid.rows, this.newGrid.rows];
    const { toNew, toOld } = this.columns;
    const startOf = ({ starts, count }: Lines, line: number): number => starts[Math.min(line, count)];
    this.rows.toOld.forEach((oldRow, row) => {
      if (oldRow < 0) return;
      const oldEnd = startOf(olds, oldRow + 1);
      const end = startOf(news, row + 1);
      for (let oldAt = startOf(olds, oldRow), at = startOf(news, row); oldAt < oldEnd || at < end;) {
        const ofOld = oldAt < oldEnd ? toNew[olds.slots[oldAt]] : Infinity;
        const column = Math.min(ofOld, at < end ? news.slots[at] : Infinity);
        if (ofOld === column) oldAt++;
        if (at < end && news.slots[at] === column) at++;
        if (column >= 0 && toOld[column] >= 0) visit(oldRow, toOld[column], row, column);
      }
    });
  }
}

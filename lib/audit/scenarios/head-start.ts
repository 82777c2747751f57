import type { Book } from "../../engine/book.js";
import { resolveCell } from "../../input/reference.js";
import { downstreamOf } from "../downstream.js";
import type { Scenario } from "./scenario.js";

function shapeOf({ set, expect }: Scenario): string {
  return JSON.stringify([set, expect].map((entries) => entries.map(({ ref }) => ref)));
}

/**
 * Scenarios in a row that differ in their values alone need much the same cells. Computing those from the top down is
 * quicker than finding them again from the last row up, which has to unwind the stack every few rows.
 */
export class HeadStart {
  private shape = "";
  private needed: number[] | undefined;

  constructor(private readonly book: Book) {}

  /** Once a scenario's inputs are in. */
  take(scenario: Scenario): void {
    if (this.needed && shapeOf(scenario) === this.shape)
      for (const cell of this.needed) this.book.calculator.resultOf(cell);
  }

  /** Once its expectations are checked, and before its inputs are taken back. */
  learnFrom(scenario: Scenario): void {
    const { book } = this;
    const shape = shapeOf(scenario);
    const isRepeat = shape === this.shape;
    this.shape = shape;
    // An iterated cycle's last digits depend on where it is entered.
    if (!isRepeat || book.workbook.settings.iteration) this.needed = undefined;
    else this.needed ??= this.computedFrom(scenario);
  }

  private computedFrom({ set }: Scenario): number[] {
    const { book } = this;
    const inputs = set.map(({ ref }) => resolveCell(book, ref));
    const isMoved = downstreamOf(book, inputs);
    // A formula that one scenario enters is gone in the next.
    for (const { sheet, row, column } of inputs) isMoved[Math.max(0, -sheet.cellAt(row, column))] = 0;
    const cells: number[] = [];
    for (let cell = isMoved.indexOf(1); cell > 0; cell = isMoved.indexOf(1, cell + 1)) {
      if (book.calculator.isComputed(cell)) cells.push(cell);
    }
    return cells;
  }
}

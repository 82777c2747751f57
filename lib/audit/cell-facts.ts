import type { Book } from "../engine/book.js";
import { spellValue } from "../format/spell-value.js";
import type { CellValue } from "../model/cell-value.js";
import type { Results } from "../model/results.js";
import type { Position } from "../model/sheet.js";

/** A cell's value as programs get it: computed, or from other `results`. */
export function valueOf(book: Book, { sheet, row, column }: Position, results: Results = book.computed): CellValue {
  return spellValue(results.shownAt(sheet, row, column), results.typeAt(sheet, row, column), book.context.nullDate);
}

/** A cell's address, and its formula if it has one. */
export function identify(book: Book, { sheet, row, column }: Position): { ref: string; formula?: string } {
  const ref = sheet.spellCell(row, column);
  const id = sheet.cellAt(row, column);
  return id < 0 ? { ref, formula: book.calculator.programs.spellCell(-id) } : { ref };
}

import { identify, valueOf } from "../../audit/cell-facts.js";
import type { Book } from "../../engine/book.js";
import { formatValue } from "../../format/format-value.js";
import { fifteenDigits } from "../../format/general.js";
import { spellType, spellValue, typeThatHolds, valueAsText } from "../../format/spell-value.js";
import { ValueType } from "../../model/cell-table.js";
import type { CellType, CellValue } from "../../model/cell-value.js";
import type { Results } from "../../model/results.js";
import type { Sheet } from "../../model/sheet.js";
import { isError, type Scalar } from "../../model/value.js";

/** All that there is to know of one cell. */
export interface Cell {
  /** `Sales.B4`. */
  readonly ref: string;
  readonly type: CellType;
  readonly value: CellValue;
  /** The text that Calc displays. */
  readonly shown: string;
  /** As Calc shows it, with its `=`; `null` for a constant. */
  readonly formula: string | null;
  /** The value that the file holds, which for a formula may be stale. */
  readonly stored: CellValue;
}

export type Reader<T> = (sheet: Sheet, row: number, column: number) => T;

/** The ways to read a cell, from computed or stored results, as its value or as it is displayed. */
export class CellReaders {
  constructor(
    private readonly book: Book,
    readonly results: Results,
    private readonly isShown = false,
  ) {}

  readonly scalar: Reader<Scalar> = (sheet, row, column) => this.results.shownAt(sheet, row, column);

  readonly value: Reader<CellValue> = (sheet, row, column) => {
    const { results } = this;
    const scalar = results.shownAt(sheet, row, column);
    if (scalar === null) return null;
    if (this.isShown) return this.displayed(scalar, sheet, row, column);
    return spellValue(scalar, results.typeAt(sheet, row, column), this.book.context.nullDate);
  };

  /** Nothing for an empty cell that is no formula. */
  readonly cell: Reader<Cell | undefined> = (sheet, row, column) =>
    sheet.cellAt(row, column) === 0 ? undefined : this.describe(sheet, row, column);

  describe(sheet: Sheet, row: number, column: number): Cell {
    const { book, results } = this;
    const position = { sheet, row, column };
    const scalar = results.shownAt(sheet, row, column);
    const { ref, formula = null } = identify(book, position);
    return {
      ref,
      type: spellType(scalar, results.typeAt(sheet, row, column)),
      value: this.value(sheet, row, column),
      shown: this.displayed(scalar, sheet, row, column),
      formula,
      stored: valueOf(book, position, book.stored),
    };
  }

  /** Reads cells as text. `text` finishes what a cell holds as text, and `other` all the rest but plain numbers. */
  asText(text: (text: string) => string, other: (text: string) => string): Reader<string> {
    return this.spelling("", (value, scalar) => (typeof scalar === "string" ? text : other)(valueAsText(value)));
  }

  asJson(): Reader<string> {
    return this.spelling("null", (value) => JSON.stringify(value));
  }

  /** Plain numbers are most cells, so they go straight to their digits. */
  private spelling(empty: string, spell: (value: CellValue, scalar: Scalar) => string): Reader<string> {
    const { results, isShown } = this;
    const { nullDate } = this.book.context;
    return (sheet, row, column) => {
      const scalar = results.shownAt(sheet, row, column);
      if (scalar === null) return empty;
      if (isShown) return spell(this.displayed(scalar, sheet, row, column), scalar);
      if (typeof scalar === "string") return spell(scalar, scalar);
      const type = results.typeAt(sheet, row, column);
      if (typeof scalar === "number" && Number.isFinite(scalar) && typeThatHolds(scalar, type) < ValueType.Date)
        return fifteenDigits(scalar);
      return spell(spellValue(scalar, type, nullDate), scalar);
    };
  }

  private displayed(scalar: Scalar, sheet: Sheet, row: number, column: number): string {
    if (scalar === null || isError(scalar)) return scalar?.text ?? "";
    return formatValue(scalar, this.results.formatAt(sheet, row, column), this.book.context);
  }
}

import { typeOfNumber } from "../format/cell-format.js";
import { isStoredAs } from "../model/agreement.js";
import { ValueType } from "../model/cell-table.js";
import type { FormatSection, NumberFormat } from "../model/number-format.js";
import type { Results } from "../model/results.js";
import type { Sheet } from "../model/sheet.js";
import type { Scalar } from "../model/value.js";
import type { Calculator } from "./calculator.js";

/** A lookup that lands on an empty cell is 0, but shows nothing. */
const NOTHING: FormatSection = { category: "literal", parts: [], signed: false, colored: false };

/** A workbook's values as they are computed now. */
export class ComputedResults implements Results {
  constructor(private readonly calculator: Calculator) {}

  shownAt(sheet: Sheet, row: number, column: number): Scalar {
    const { calculator } = this;
    const id = sheet.cellAt(row, column);
    if (id >= 0) return id === 0 ? null : calculator.workbook.constants.values.get(id);
    return calculator.resultOf(-id) ?? (calculator.remarksOn(-id)?.unverified === undefined ? 0 : null);
  }

  typeAt(sheet: Sheet, row: number, column: number): ValueType {
    const id = sheet.cellAt(row, column);
    if (id >= 0) return this.calculator.stored.typeAt(sheet, row, column);
    return typeof this.shownAt(sheet, row, column) === "number"
      ? typeOfNumber(this.calculator.formatOf(-id))
      : ValueType.String;
  }

  formatAt(sheet: Sheet, row: number, column: number): NumberFormat {
    const format = this.calculator.formatAt(sheet, row, column);
    const isBlank = this.calculator.showsBlank(sheet, row, column);
    return isBlank
      ? {
          category: format.category === "general" ? "number" : format.category,
          currency: format.currency,
          sections: [NOTHING],
        }
      : format;
  }

  hasChanged(cell: number): boolean {
    const { calculator } = this;
    const { values, types } = calculator.workbook.formulaCells;
    if (!calculator.workbook.isInPlace(cell) || isStoredAs(calculator.resultOf(cell), values.get(cell), types[cell]))
      return false;
    return calculator.remarksOn(cell)?.unverified === undefined;
  }
}

import type { Book } from "../engine/book.js";
import { sheetsOf } from "../engine/compile/resolve-reference.js";
import { Placement } from "../engine/compile/placement.js";
import { Area } from "../engine/values/area.js";
import { parseReference } from "../formula/reference.js";
import { OdscalcError } from "../model/failure.js";
import type { DefinedName } from "../model/formula.js";
import type { Position, SheetRange } from "../model/sheet.js";

/** A name of the workbook, else of the first sheet, else of the only sheet that has it. `Sheet.Name` picks one. */
export function findName({ workbook }: Book, text: string): DefinedName | undefined {
  const key = text.toUpperCase();
  const local = workbook.sheets.flatMap((sheet) => sheet.names.get(key) ?? []);
  return workbook.names.get(key) ?? workbook.databaseRanges.get(key) ?? (local.length === 1 ? local[0] : undefined);
}

/** `Sheet.A1`, `Sheet!A1`, `'Q1 2024'.A1:B9`, a bare `A1` on the first sheet, or a defined name of cells. */
export function resolveRange(book: Book, typed: string): SheetRange {
  const { workbook, calculator } = book;
  const text = typed.trim();
  const reference = parseReference(text, false, (name) => workbook.sheetNamed(name) !== undefined);
  const name = findName(book, text);
  if (name && !reference) {
    const { operand } = calculator.evaluateFormula(name.formula);
    if (operand instanceof Area) return operand;
  }
  const sheets = reference && sheetsOf(workbook, reference, workbook.sheets[0]);
  if (!reference || !Array.isArray(sheets) || sheets.length > 1) {
    throw new OdscalcError("bad-reference", `${text} names no cells of the workbook; write Sheet.A1 or a defined name`);
  }
  const origin = { text, dialect: "openformula", sheet: 0, row: 0, column: 0, moves: false } as const;
  return Placement.of(sheets[0], reference, origin).areaFrom(0, 0, calculator);
}

export function resolveCell(book: Book, typed: string): Position {
  const { sheet, top, left, bottom, right } = resolveRange(book, typed);
  if (top === bottom && left === right) return { sheet, row: top, column: left };
  throw new OdscalcError("bad-reference", `${typed} is a range; name one cell`);
}

import { valueAsText } from "../../format/spell-value.js";
import type { CellValue } from "../../model/cell-value.js";
import type { ExportOptions } from "./options.js";
import type { Table } from "./table.js";

/** A text format whose lines all have the same number of fields. */
export interface GridSyntax {
  readonly separator: string;
  /** Makes a field of what a cell holds as text. */
  readonly text: (text: string) => string;
  /** Makes a field of a date, an error, or a number as it is displayed. */
  readonly other: (text: string) => string;
  /** Makes a line of joined fields. */
  readonly line: (fields: string) => string;
  /** What follows the first line. */
  readonly rule?: (width: number) => string;
}

const CELL_HEADINGS = ["ref", "type", "value", "shown", "formula", "stored"];

function* joinedRows(
  table: Table,
  rows: readonly number[],
  columns: readonly number[],
  syntax: GridSyntax,
): Generator<string> {
  const { view, readers } = table;
  const { separator } = syntax;
  const field = readers.asText(syntax.text, syntax.other);
  for (const row of rows) {
    const lastFilled = view.columns[view.widthOf(row) - 1] ?? -1;
    let text = view.read(row, columns[0], field);
    let index = 1;
    for (; index < columns.length && columns[index] <= lastFilled; index++) {
      text += separator + view.read(row, columns[index], field);
    }
    yield index === columns.length ? text : text + separator.repeat(columns.length - index);
  }
}

function* joinedRecords(
  table: Table,
  { fields, rows }: ReturnType<Table["header"]>,
  syntax: GridSyntax,
): Generator<string> {
  yield fields.map(({ key, isText }) => (isText ? syntax.text : syntax.other)(key)).join(syntax.separator);
  yield* joinedRows(
    table,
    rows,
    fields.map(({ column }) => column),
    syntax,
  );
}

function* joinedCells(table: Table, { separator, text, other }: GridSyntax): Generator<string> {
  yield CELL_HEADINGS.map(other).join(separator);
  for (const { ref, type, value, shown, formula, stored } of table.cells()) {
    const field = (content: CellValue): string => (type === "text" ? text : other)(valueAsText(content));
    // A stale result may be text where the fresh one is not.
    const isStoredText = typeof stored === "string" && !/^-?\d[\d:.T-]*$/.test(stored);
    const storedField = isStoredText ? text(stored) : field(stored);
    yield [text(ref), other(type), field(value), field(shown), text(formula ?? ""), storedField].join(separator);
  }
}

function layOut(table: Table, syntax: GridSyntax, { shape }: ExportOptions): [width: number, lines: Iterable<string>] {
  if (shape === "cells") return [CELL_HEADINGS.length, joinedCells(table, syntax)];
  if (shape === "records") {
    const header = table.header();
    return [header.fields.length, joinedRecords(table, header, syntax)];
  }
  const { rows, columns } = table.view;
  table.allowFields(rows.length * columns.length);
  return [columns.length, joinedRows(table, rows, columns, syntax)];
}

export function* gridText(table: Table, syntax: GridSyntax, options: ExportOptions): Generator<string> {
  const [width, lines] = layOut(table, syntax, options);
  if (width === 0) return;
  let rule = syntax.rule?.(width) ?? "";
  for (const fields of lines) {
    yield syntax.line(fields) + rule;
    rule = "";
  }
}

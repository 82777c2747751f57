import { type Area, type Context, Unverifiable } from "../../../engine/index.js";
import { toText } from "../../../engine/values/coerce.js";
import { foldCase } from "../../../engine/values/compare.js";
import { formatValue } from "../../../format/format-value.js";
import type { PivotField, PivotTable } from "../../../model/pivot-table.js";
import { isError } from "../../../model/value.js";
import { Axis, type Heading, readLines } from "./axis.js";

/** A pivot table's cells, with their headings understood. */
export interface Output {
  /** The results alone. */
  readonly results: Area;
  readonly rows: Axis;
  readonly columns: Axis;
}

export function fieldsOf({ fields }: PivotTable, orientation: PivotField["orientation"]): PivotField[] {
  return fields.filter((field) => field.orientation === orientation && field.name !== "");
}

/** The fields that have headings along an edge. The nameless one has them only if there are several data fields. */
function levelsOf(table: PivotTable, orientation: "row" | "column"): PivotField[] {
  if (fieldsOf(table, "data").length < 2) return fieldsOf(table, orientation);
  return table.fields.filter((field) => field.orientation === orientation);
}

function headingAt(cells: Area, row: number, column: number, context: Context): Heading | undefined {
  const value = cells.at(row, column);
  if (value === null || value === "") return undefined;
  if (isError(value)) return { text: value.text, keys: [foldCase(value.text)] };
  const text = formatValue(value, context.formatAt(cells.sheet, cells.top + row, cells.left + column), context);
  return { text, keys: [...new Set([foldCase(text), foldCase(toText(value, context) as string)])] };
}

/** The lowest buttons head the row fields; without any, they stand above the headings of the columns. */
function firstResultRow(table: PivotTable, rowLevels: number, columnLevels: number): number {
  const { top, bottom } = table.target;
  if (rowLevels + columnLevels === 0) return bottom - top;
  const lowestButton = table.buttons.reduce((lowest, button) => Math.max(lowest, button.top), -Infinity);
  return lowestButton - top + 1 + (rowLevels > 0 ? 0 : columnLevels);
}

/** Throws `Unverifiable` unless each field has a row or column of headings to itself. */
export function readOutput(table: PivotTable, cells: Area, context: Context): Output {
  const [down, across] = [levelsOf(table, "row"), levelsOf(table, "column")];
  const top = firstResultRow(table, down.length, across.length);
  const rowButtons = table.buttons.filter((button) => button.top === cells.top + top - 1).length;
  const isKnown =
    top >= across.length &&
    top < cells.rows &&
    down.length < cells.columns &&
    rowButtons >= fieldsOf(table, "row").length;
  if (!isKnown || cells.rows * cells.columns > context.limits.arraySize) {
    throw new Unverifiable(`reads the pivot table ${table.name}, whose layout is not supported`);
  }
  const results = cells.slice(top, down.length, cells.rows - top, cells.columns - down.length);
  const axis = (
    levels: PivotField[],
    count: number,
    total: string,
    at: (line: number, level: number) => Heading | undefined,
  ): Axis =>
    new Axis(
      readLines({
        headings: Array.from({ length: count }, (_, line) => levels.map((_field, level) => at(line, level))),
        dataLevel: levels.findIndex(({ name }) => name === ""),
        dataFields: fieldsOf(table, "data").length,
        hasGrandTotal: table.grandTotal === "both" || table.grandTotal === total,
      }),
    );
  return {
    results,
    rows: axis(down, results.rows, "row", (line, level) => headingAt(cells, top + line, level, context)),
    columns: axis(across, results.columns, "column", (line, level) =>
      headingAt(cells, top - across.length + level, down.length + line, context),
    ),
  };
}

import {
  Area,
  AreaList,
  defaulted,
  define,
  Matrix,
  operand,
  type Parameter,
  refine,
  repeated,
  type Result,
} from "../../engine/index.js";
import { INVALID_PARAMETER } from "../../model/value.js";
import { numbersFrom } from "./counting.js";

/** One rectangle, though it may lie on several sheets. */
const block: Parameter<Area> = refine(operand("reference"), (argument) => {
  if (argument instanceof Area) return argument;
  return argument instanceof AreaList && argument.spansSheets ? argument.areas[0] : INVALID_PARAMETER;
});

function rowNumbers(top: number, rows: number): Result {
  return rows === 1 ? top + 1 : new Matrix(rows, 1, numbersFrom(top, rows));
}

function columnNumbers(left: number, columns: number): Result {
  return columns === 1 ? left + 1 : new Matrix(1, columns, numbersFrom(left, columns));
}

export const ROW = define({
  name: "ROW",
  summary: "The numbers of the rows of a reference, or of the formula's own.",
  params: [defaulted(block)],
  isImpure: true,
  examples: [
    ["=ROW(C5)", 5],
    ["=ROW(C5:D6)", [[5], [6]]],
  ],
  compute: (area, context) =>
    area ? rowNumbers(area.top, area.rows) : rowNumbers(context.row, context.array?.rows ?? 1),
});

export const COLUMN = define({
  name: "COLUMN",
  summary: "The numbers of the columns of a reference, or of the formula's own.",
  params: [defaulted(block)],
  isImpure: true,
  examples: [
    ["=COLUMN(C5)", 3],
    ["=COLUMN(C5:D6)", [[3, 4]]],
  ],
  compute: (area, context) =>
    area ? columnNumbers(area.left, area.columns) : columnNumbers(context.column, context.array?.columns ?? 1),
});

function extent(dimension: "rows" | "columns"): Parameter<number> {
  return refine(operand("range"), (argument) => {
    if (argument instanceof Area || argument instanceof Matrix) return argument[dimension];
    if (!(argument instanceof AreaList && argument.spansSheets)) return INVALID_PARAMETER;
    return argument.areas.length * argument.areas[0][dimension];
  });
}

function total(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

export const ROWS = define({
  name: "ROWS",
  summary: "How many rows a range or an array has.",
  params: [repeated(extent("rows"), 0)],
  examples: [["=ROWS(A1:B5)", 5]],
  compute: total,
});

export const COLUMNS = define({
  name: "COLUMNS",
  summary: "How many columns a range or an array has.",
  params: [repeated(extent("columns"), 0)],
  examples: [["=COLUMNS(A1:B5)", 2]],
  compute: total,
});

import { Area, type Context, define, Matrix, operandOrError, scalar } from "../../engine/index.js";
import { areasOf } from "../../engine/values/operand.js";
import { isError } from "../../model/value.js";
import { cellOrValue, holdsLogical } from "./cell-question.js";

export const N = define({
  name: "N",
  summary: "A number as it is, and 0 for a text or an empty cell.",
  params: [scalar("value")],
  examples: [
    ['=N("3")', 0],
    ["=N(TRUE)", 1],
  ],
  compute: (value) => (typeof value === "number" ? value : 0),
});

export const ISREF = define({
  name: "ISREF",
  summary: "Whether a value is a reference.",
  params: [operandOrError("value")],
  format: "boolean",
  examples: [
    ["=ISREF(A1:B3)", true],
    ['=ISREF("A1")', false],
  ],
  compute: (value) => areasOf(value) !== undefined,
});

const enum Type {
  Number = 1,
  Text = 2,
  Logical = 4,
  Formula = 8,
  Error = 16,
  Array = 64,
}

function typeOfValue(value: unknown): Type {
  return typeof value === "string" ? Type.Text : isError(value) ? Type.Error : Type.Number;
}

function typeOfCell(cell: Area, context: Context): Type {
  const { sheet, top, left } = cell;
  const value = cell.at(0, 0);
  if (sheet.cellAt(top, left) < 0 && !isError(value)) return Type.Formula;
  return holdsLogical(sheet, top, left, context) ? Type.Logical : typeOfValue(value);
}

export const TYPE = define({
  name: "TYPE",
  summary:
    "1 for a number, 2 for a text, 4 for a logical cell, 8 for a formula cell, 16 for an error, 64 for an array.",
  params: [cellOrValue("value")],
  examples: [
    ['=TYPE("a")', 2],
    ["=TYPE({1,2})", 64],
  ],
  compute: (value, context) => {
    if (value instanceof Area) return value.isCell ? typeOfCell(value, context) : Type.Array;
    return value instanceof Matrix ? Type.Array : typeOfValue(value);
  },
});

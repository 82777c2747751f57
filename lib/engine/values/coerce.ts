import { numberToText } from "../../format/general.js";
import { textToNumber } from "../../format/read-number.js";
import { ARRAY_TOO_LARGE, type CellError, type Scalar, VALUE_ERROR } from "../../model/value.js";
import type { Context } from "../context.js";
import { Topic } from "../recall/memory.js";
import { Area, AreaList } from "./area.js";
import { Matrix } from "./matrix.js";
import type { Operand, Value } from "./operand.js";

export function toNumber(value: Scalar, context: Context): number | CellError {
  if (typeof value === "string") return textToNumber(value, context) ?? VALUE_ERROR;
  return value ?? 0;
}

export function toText(value: Scalar, context: Context): string | CellError {
  if (typeof value === "number") return numberToText(value, context.locale);
  return value ?? "";
}

/** Where one value is wanted, a range gives its cell in the formula's own row or column. */
function intersect(area: Area, context: Context): Scalar {
  const row = area.top === area.bottom ? area.top : context.row;
  const column = area.left === area.right ? area.left : context.column;
  if (row < area.top || row > area.bottom || column < area.left || column > area.right) return VALUE_ERROR;
  if (area.rows > 1 && area.columns > 1 && area.sheet === context.sheet) return VALUE_ERROR;
  return area.cells.valueAt(area.sheet, row, column);
}

const COPY = new Topic<Matrix>();

export function toMatrix(area: Area, context: Context): Matrix | CellError {
  if (area.distinctRows * area.columns > context.limits.arraySize) return ARRAY_TOO_LARGE;
  return context.memory.derive(COPY, area, () => Matrix.copyOf(area));
}

/** Reads a reference: all of it in array context, one cell of it otherwise. */
export function toValue(operand: Operand, inArray: boolean, context: Context): Value {
  if (typeof operand !== "object") return operand;
  if (operand instanceof Area)
    return inArray && !operand.isCell ? toMatrix(operand, context) : intersect(operand, context);
  return operand instanceof AreaList ? VALUE_ERROR : operand;
}

/** What a cell that is no array formula makes of an operand. */
export function toSingle(operand: Operand, context: Context): Scalar {
  const value = toValue(operand, false, context);
  return value instanceof Matrix ? value.at(0, 0) : value;
}

import {
  Area,
  AreaList,
  type Context,
  type Grid,
  Matrix,
  operand,
  type Parameter,
  refine,
} from "../../engine/index.js";
import { arrayCriterion, rangeCriterion } from "../../engine/matching/criteria/read-criterion.js";
import type { Condition } from "../../engine/matching/totals/query.js";
import type { Comparable } from "../../engine/values/compare.js";
import { INVALID_PARAMETER } from "../../model/value.js";

/** A range or an array, but not a lone value. */
export function range(name: string): Parameter<Grid> {
  return refine(operand(name), (value) =>
    value instanceof Area || value instanceof Matrix ? value : INVALID_PARAMETER,
  );
}

/** The same, or the parts of a union. */
export function ranges(name: string): Parameter<readonly Grid[]> {
  return refine<unknown, readonly Grid[]>(operand(name), (value) => {
    if (value instanceof AreaList) return value.spansSheets ? INVALID_PARAMETER : value.areas;
    return value instanceof Area || value instanceof Matrix ? [value] : INVALID_PARAMETER;
  });
}

export function conditionOn(grid: Grid, written: Comparable, context: Context): Condition {
  return { grid, criterion: (grid instanceof Area ? rangeCriterion : arrayCriterion)(written, context) };
}

import type { Context } from "../../context.js";
import type { Criterion } from "../criteria/criterion.js";
import { findByKeys } from "./exact-index.js";
import { scanOnce } from "./past-scans.js";
import type { Vector } from "./vector.js";

function scan(vector: Vector, criterion: Criterion, backward: boolean): number {
  const { used } = vector;
  for (let count = 0; count < used; count++) {
    const position = backward ? used - 1 - count : count;
    if (vector.meets(criterion, position)) return position;
  }
  return -1;
}

function findInUsed(vector: Vector, criterion: Criterion, backward: boolean, context: Context): number {
  const keys = criterion.keys?.();
  if (keys && !keys.includes(null)) {
    return findByKeys(vector, criterion, keys, backward, context) ?? scan(vector, criterion, backward);
  }
  return scanOnce(vector, `${backward} ${criterion.id}`, context, () => scan(vector, criterion, backward));
}

/** The first position whose value meets a criterion, or the last; -1 if there is none. Nothing beyond it is computed. */
export function findExact(vector: Vector, criterion: Criterion, context: Context, backward = false): number {
  const { used, length } = vector;
  const few = vector.exceptions();
  if (few && !criterion.accepts(few.usual, vector.grid, 0, 0)) {
    const meets = (position: number): boolean => vector.meets(criterion, position);
    return (backward ? few.positions.findLast(meets) : few.positions.find(meets)) ?? -1;
  }
  const acceptsRest = used < length && vector.meets(criterion, used);
  if (acceptsRest && backward) return length - 1;
  const found = findInUsed(vector, criterion, backward, context);
  return found < 0 && acceptsRest ? used : found;
}

import type { Context } from "../../context.js";
import type { Criterion } from "../criteria/criterion.js";
import type { Vector } from "./vector.js";

/** The first position whose value meets a criterion, or the last; -1 if there is none. Nothing beyond it is read. */
export function findExact(vector: Vector, criterion: Criterion, context: Context, backward = false): number {
  void context;
  const { used, length } = vector;
  const acceptsRest = used < length && vector.meets(criterion, used);
  if (acceptsRest && backward) return length - 1;
  for (let count = 0; count < used; count++) {
    const position = backward ? used - 1 - count : count;
    if (vector.meets(criterion, position)) return position;
  }
  return acceptsRest ? used : -1;
}

import { isError } from "../../../model/value.js";
import type { Context } from "../../context.js";
import { Area } from "../../values/area.js";
import { nearCandidates } from "./sorted-blocks.js";
import { compareStrictly, type Direction, type Sought } from "./sought.js";
import type { Vector } from "./vector.js";

/**
 * In data of any order, the position of the nearest value below the sought one (side -1) or above it (side 1).
 * Of several alike, the first, or the last. In a range, only values of the sought type count.
 */
export function findNearest(
  vector: Vector,
  sought: Sought,
  side: Direction,
  backward: boolean,
  context: Context,
): number {
  const mixesTypes = !(vector.grid instanceof Area);
  const candidates = nearCandidates(vector, sought, side, context);
  let found = -1;
  let nearest: Sought | undefined;
  for (let index = 0; index < (candidates?.length ?? vector.used); index++) {
    const position = candidates ? candidates[index] : index;
    const value = vector.at(position);
    if (value === null || isError(value) || (!mixesTypes && typeof value !== typeof sought)) continue;
    if (side * compareStrictly(value, sought, context) <= 0) continue;
    const order = nearest === undefined ? -1 : side * compareStrictly(value, nearest, context);
    if (order > 0 || (order === 0 && !backward)) continue;
    nearest = value;
    found = position;
  }
  return found;
}

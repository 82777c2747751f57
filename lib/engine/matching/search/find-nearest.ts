import { isError } from "../../../model/value.js";
import type { Context } from "../../context.js";
import { Area } from "../../values/area.js";
import type { Direction } from "./sorted-range.js";
import { compareSought, type Sought } from "./sought.js";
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
  let found = -1;
  let nearest: Sought | undefined;
  for (let count = 0; count < vector.used; count++) {
    const position = backward ? vector.used - 1 - count : count;
    const value = vector.at(position);
    if (value === null || isError(value) || (!mixesTypes && typeof value !== typeof sought)) continue;
    if (side * compareSought(value, sought, context) <= 0) continue;
    if (nearest !== undefined && side * compareSought(value, nearest, context) >= 0) continue;
    nearest = value;
    found = position;
  }
  return found;
}

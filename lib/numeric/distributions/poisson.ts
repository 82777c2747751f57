import { incompleteGamma } from "../special/incomplete-gamma.js";
import { poissonTerm } from "../special/power-terms.js";
import { fromLower, swapped, type Tails } from "../special/tails.js";
import { wide } from "../special/wide.js";

export function poissonMass(count: number, mean: number): number {
  return count < 0 ? 0 : poissonTerm(count, wide(mean), 1);
}

/** The lower tail includes `count`. */
export function poissonTails(count: number, mean: number): Tails {
  return count < 0 ? fromLower(0) : swapped(incompleteGamma(count + 1, wide(mean)));
}

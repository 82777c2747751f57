import type { Tally } from "../../engine/matching/totals/tally.js";
import { type CellError, DIV_BY_ZERO } from "../../model/value.js";

/** What a function makes of the cells that met its criteria. */
export type Outcome = (tally: Tally) => number | CellError;

export const sum: Outcome = (tally) => tally.error ?? tally.sum;

export const average: Outcome = (tally) => tally.error ?? (tally.numbers > 0 ? tally.sum / tally.numbers : DIV_BY_ZERO);

export const largest: Outcome = (tally) => tally.error ?? (tally.numbers > 0 ? tally.max : 0);

export const smallest: Outcome = (tally) => tally.error ?? (tally.numbers > 0 ? tally.min : 0);

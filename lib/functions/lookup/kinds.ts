import { type Grid, type Parameter, refine, scalar, where } from "../../engine/index.js";
import type { Sought } from "../../engine/matching/search/sought.js";
import { INVALID_PARAMETER } from "../../model/value.js";

/** An empty cell is sought as an empty text. */
export function soughtValue(name: string): Parameter<Sought> {
  return refine(scalar(name), (value) => value ?? "");
}

export function rowOrColumn(parameter: Parameter<Grid>): Parameter<Grid> {
  return where(parameter, ({ rows, columns }) => rows === 1 || columns === 1, INVALID_PARAMETER);
}

import type { Scalar } from "../../../model/value.js";
import type { Grid } from "../../values/grid.js";
import type { Key } from "./keys.js";

/** A test of one cell. */
export interface Criterion {
  /** Two criteria of one workbook that have the same id accept the same cells. */
  readonly id: string;
  /** Whether it sees a number as its cell's format spells it. That is why a value comes with its place. */
  readonly readsFormat?: boolean;
  accepts(value: Scalar, grid: Grid, row: number, column: number): boolean;
  /** The criterion that accepts just what this one refuses, if that is how it was written. */
  readonly opposite?: Criterion;
  /** A few keys that between them hold all that it accepts, if there are such. It accepts all under a text key. */
  keys?(): readonly Key[] | undefined;
}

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
  /** Keys that between them hold every value that it accepts, if there are just a few such. */
  keys?(): readonly Key[] | undefined;
}

import { ROW_COUNT } from "../../../model/address.js";
import { Area } from "../../values/area.js";
import type { Grid } from "../../values/grid.js";
import type { Criterion } from "../criteria/criterion.js";
import type { Tally } from "./tally.js";

export interface Condition<G extends Grid = Grid> {
  readonly grid: G;
  readonly criterion: Criterion;
}

/** Conditions on grids of one size, and the grid whose values are totalled where all of them hold. */
export interface Query<G extends Grid = Grid> {
  readonly conditions: readonly Condition<G>[];
  /** Without one, matches are only counted. */
  readonly target?: G;
}

/** Reads every condition's cell, even after one has failed, so that what is read does not depend on their order. */
export function holdsAt(conditions: readonly Condition[], row: number, column: number): boolean {
  let holds = true;
  for (let index = 0; index < conditions.length; index++) {
    const { grid, criterion } = conditions[index];
    const value = grid.at(row, column);
    holds &&= criterion.accepts(value, grid, row, column);
  }
  return holds;
}

/** Counts a match. Cells of a sheet rank by their place in it, so that the tallies of a range's parts can be merged. */
export function addMatch(tally: Tally, target: Grid | undefined, row: number, column: number): void {
  if (!target) tally.matches++;
  else if (target instanceof Area) {
    tally.add(target.at(row, column), (target.left + column) * ROW_COUNT + target.top + row);
  } else tally.add(target.at(row, column), column * target.rows + row);
}

/** The plain way: tests each cell of a part of the grids. The target is read only where the conditions hold. */
export function scan(
  { conditions, target }: Query,
  top: number,
  left: number,
  rows: number,
  columns: number,
  tally: Tally,
): void {
  for (let column = left; column < left + columns; column++) {
    for (let row = top; row < top + rows; row++)
      if (holdsAt(conditions, row, column)) addMatch(tally, target, row, column);
  }
}

import type { Context } from "../../context.js";
import { Area } from "../../values/area.js";
import { usedColumns, usedRows } from "../extent.js";
import { tallyByIndex } from "./criteria-index.js";
import { type Query, scan } from "./query.js";
import { Tally } from "./tally.js";

/** A larger block is mostly empty, and each of its columns had better stop at its own last cell. */
const MOST_CELLS_AT_ONCE = 2 ** 22;

function columnOf({ conditions, target }: Query, column: number, rows: number): Query {
  return {
    conditions: conditions.map(({ grid, criterion }) => ({ grid: grid.slice(0, column, rows, 1), criterion })),
    target: target?.slice(0, column, rows, 1),
  };
}

function isOnSheets(query: Query): query is Query<Area> {
  return query.conditions.every(({ grid }) => grid instanceof Area) && (!query.target || query.target instanceof Area);
}

/** Totals the cells that meet all of a query's conditions. */
export function tallyMatches(query: Query, context: Context): Tally {
  const { conditions, target } = query;
  let rows = target ? usedRows(target) : 0;
  let columns = target ? usedColumns(target) : 0;
  for (const { grid } of conditions) {
    rows = Math.max(rows, usedRows(grid));
    columns = Math.max(columns, usedColumns(grid));
  }
  const tally = new Tally();
  if (!isOnSheets(query)) scan(query, 0, 0, rows, columns, tally);
  else if (columns > 1 && rows * columns > MOST_CELLS_AT_ONCE) {
    for (let column = 0; column < columns; column++) tally.merge(tallyMatches(columnOf(query, column, rows), context));
  } else if (!tallyByIndex(query, rows, columns, tally, context)) scan(query, 0, 0, rows, columns, tally);
  const whole = conditions[0].grid;
  const unused = whole.rows * whole.columns - rows * columns;
  if (unused > 0 && conditions.every(({ grid, criterion }) => criterion.accepts(null, grid, 0, 0))) {
    tally.matches += unused;
  }
  return tally;
}

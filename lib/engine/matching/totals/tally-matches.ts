import type { Context } from "../../context.js";
import { usedColumns, usedRows } from "../extent.js";
import { type Query, scan } from "./query.js";
import { Tally } from "./tally.js";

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
  void context;
  scan(query, rows, columns, tally);
  const whole = conditions[0].grid;
  const unused = whole.rows * whole.columns - rows * columns;
  if (unused > 0 && conditions.every(({ grid, criterion }) => criterion.accepts(null, grid, 0, 0))) {
    tally.matches += unused;
  }
  return tally;
}

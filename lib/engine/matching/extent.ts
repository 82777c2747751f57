import { Area } from "../values/area.js";
import type { Grid } from "../values/grid.js";

/** All of a grid's rows from this one on are empty, in its first `columns`. */
export function usedRows(grid: Grid, columns = grid.columns): number {
  const { rows, distinctRows } = grid;
  if (grid instanceof Area) {
    const end = columns === 1 ? (grid.sheet.columns[grid.left]?.length ?? 0) : grid.sheet.rowCount;
    return Math.max(0, Math.min(rows, end - grid.top));
  }
  for (let column = 0; column < columns; column++) if (grid.at(rows - 1, column) !== null) return rows;
  return distinctRows - 1;
}

/** All of a grid's columns from this one on are empty. */
export function usedColumns(grid: Grid): number {
  if (!(grid instanceof Area)) return grid.columns;
  return Math.max(0, Math.min(grid.columns, grid.sheet.columns.length - grid.left));
}

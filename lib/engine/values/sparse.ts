import type { Scalar } from "../../model/value.js";
import type { Grid } from "./grid.js";
import { Matrix } from "./matrix.js";

/** The value at a position of a single row or column. */
export function along(line: Grid, position: number): Scalar {
  return line.columns === 1 ? line.at(position, 0) : line.at(0, position);
}

/**
 * For a reader that passes over some values: if nearly all of a grid is one of those, the rest, in order, after one
 * element of that usual value. Else the grid.
 */
export function condensed(grid: Grid, passesOver: (usual: Scalar) => boolean): Grid {
  const found = grid.exceptions?.();
  if (!found || !passesOver(found.usual)) return grid;
  const { usual, positions } = found;
  return Matrix.build(positions.length + 1, 1, (index) => (index === 0 ? usual : along(grid, positions[index - 1])));
}

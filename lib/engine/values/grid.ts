import type { Scalar } from "../../model/value.js";

/** A row or column that holds one value but at a few positions, at least one short of all. */
export interface Exceptions {
  readonly usual: Scalar;
  /** In ascending order. They may hold the usual value too. */
  readonly positions: Int32Array;
}

/** A rectangle of values: cells of a sheet, or a computed array. */
export interface Grid {
  readonly rows: number;
  readonly columns: number;
  /** Every later row equals the last of these, so a whole column costs only as much as its data. */
  readonly distinctRows: number;
  at(row: number, column: number): Scalar;
  slice(row: number, column: number, rows: number, columns: number): Grid;
  /** Only where that is known without a look at every element. */
  exceptions?(): Exceptions | undefined;
}

/** An element of a grid that is stretched to a larger size: a single row or column repeats. Undefined outside it. */
export function stretchedAt(grid: Grid, row: number, column: number): Scalar | undefined {
  const ownRow = grid.rows === 1 ? 0 : row;
  const ownColumn = grid.columns === 1 ? 0 : column;
  return ownRow < grid.rows && ownColumn < grid.columns ? grid.at(ownRow, ownColumn) : undefined;
}

/** Visits what is not empty, down each column in turn, until `visit` returns something; then returns that. */
export function eachFilled<T>(
  grid: Grid,
  visit: (value: NonNullable<Scalar>, row: number, column: number) => T | undefined | void,
): T | undefined {
  const { rows, columns, distinctRows } = grid;
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      const value = grid.at(row, column);
      if (value === null) {
        if (row >= distinctRows - 1) break;
        continue;
      }
      const outcome = visit(value, row, column);
      if (outcome !== undefined) return outcome;
    }
  }
  return undefined;
}

import type { Scalar } from "../../../model/value.js";
import type { Exceptions, Grid } from "../../values/grid.js";
import type { Criterion } from "../criteria/criterion.js";
import { usedColumns, usedRows } from "../extent.js";
import { Area } from "../../values/area.js";

/** The first column or the first row of a grid: what a lookup searches. */
export class Vector {
  readonly length: number;
  /** Every value from this position on is empty. */
  readonly used: number;
  /** Where it starts in its sheet's column or row. */
  readonly offset: number;

  constructor(
    readonly grid: Grid,
    readonly isColumn: boolean,
  ) {
    this.length = isColumn ? grid.rows : grid.columns;
    this.used = isColumn ? usedRows(grid, 1) : usedColumns(grid);
    this.offset = grid instanceof Area ? (isColumn ? grid.top : grid.left) : 0;
  }

  at(position: number): Scalar {
    return this.isColumn ? this.grid.at(position, 0) : this.grid.at(0, position);
  }

  exceptions(): Exceptions | undefined {
    const { grid } = this;
    return this.length === grid.rows * grid.columns ? grid.exceptions?.() : undefined;
  }

  /** What follows a position. */
  after(position: number): Vector {
    const { grid, isColumn } = this;
    const rest = this.length - position - 1;
    return new Vector(isColumn ? grid.slice(position + 1, 0, rest, 1) : grid.slice(0, position + 1, 1, rest), isColumn);
  }

  meets(criterion: Criterion, position: number): boolean {
    const row = this.isColumn ? position : 0;
    const column = this.isColumn ? 0 : position;
    return criterion.accepts(this.grid.at(row, column), this.grid, row, column);
  }
}

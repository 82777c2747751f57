import { type CellError, isError, VALUE_ERROR } from "../../model/value.js";
import { CompensatedSum } from "../../numeric/compensated-sum.js";
import type { Grid } from "./grid.js";

export function sumOfProducts(grids: readonly Grid[]): number | CellError {
  const [{ rows, columns }] = grids;
  if (grids.some((grid) => grid.rows !== rows || grid.columns !== columns)) return VALUE_ERROR;
  const lastDistinct = Math.max(...grids.map((grid) => grid.distinctRows)) - 1;
  const sum = new CompensatedSum();
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row <= lastDistinct; row++) {
      let product = row === lastDistinct ? rows - row : 1;
      for (const grid of grids) {
        const value = grid.at(row, column);
        if (isError(value)) return value;
        product *= typeof value === "number" ? value : 0;
      }
      sum.add(product);
    }
  }
  return sum.total;
}

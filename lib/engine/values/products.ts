import { type CellError, isError, VALUE_ERROR } from "../../model/value.js";
import { CompensatedSum } from "../../numeric/compensated-sum.js";
import type { Context } from "../context.js";
import { Selection } from "../recall/selection.js";
import { Area } from "./area.js";
import { hasPopularCopy, toMatrix } from "./coerce.js";
import type { Grid } from "./grid.js";
import type { Matrix } from "./matrix.js";
import { profileOf } from "./profile.js";
import { condensed } from "./sparse.js";
import { Summary } from "./summary.js";

const FEWEST_FOR_TYPED_ARRAYS = 32;

function plainSum(grids: readonly Grid[]): number | CellError {
  const [{ rows, columns }] = grids;
  const lastDistinct = grids.reduce((most, grid) => Math.max(most, grid.distinctRows), 1) - 1;
  const sum = new CompensatedSum();
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row <= lastDistinct; row++) {
      let product = 1;
      for (const grid of grids) {
        const value = grid.at(row, column);
        if (isError(value)) return value;
        product *= typeof value === "number" ? value : 0;
      }
      sum.add(row === lastDistinct ? product * (rows - row) : product);
    }
  }
  return sum.total;
}

function sumOfSelection(matrices: readonly Matrix[]): number | undefined {
  const first = matrices.findIndex((matrix) => matrix instanceof Selection);
  // Two factors commute exactly; more before the first selection would have to be multiplied out.
  if (first < 0 || first > 1) return undefined;
  let product = matrices[first] as Selection | undefined;
  for (const matrix of matrices.toSpliced(first, 1)) {
    const factor = matrix instanceof Selection ? matrix : profileOf(matrix).numbers;
    product = factor && product?.times(factor);
  }
  const summary = new Summary();
  return product?.addTo(summary) && !summary.firstError ? summary.sum : undefined;
}

function sumOfNumbers(matrices: readonly Matrix[]): number | undefined {
  const [{ rows, columns }] = matrices;
  const factors = matrices.map((matrix) => profileOf(matrix).numbers);
  if (!factors.every((factor) => factor?.length === rows * columns)) return undefined;
  const sum = new CompensatedSum();
  for (let column = 0; column < columns; column++) {
    for (let index = column; index < rows * columns; index += columns) {
      let product = 1;
      for (let each = 0; each < factors.length; each++) product *= (factors[each] as Float64Array)[index];
      sum.add(product);
    }
  }
  return sum.total;
}

/** Multiplies grids of one size element by element, with text as 0, and adds the products. */
export function sumOfProducts(grids: readonly Grid[], context: Context): number | CellError {
  const [{ rows, columns }] = grids;
  if (grids.some((grid) => grid.rows !== rows || grid.columns !== columns)) return VALUE_ERROR;
  const rest =
    grids.length === 1 && !(grids[0] instanceof Selection)
      ? condensed(grids[0], (usual) => !usual || typeof usual === "string")
      : grids[0];
  if (rest !== grids[0]) return plainSum([rest]);
  const isWorthCopying = rows * columns >= FEWEST_FOR_TYPED_ARRAYS && context.memory.isOn;
  if (!isWorthCopying || grids.some((grid) => grid instanceof Area && !hasPopularCopy(grid, context)))
    return plainSum(grids);
  const matrices = grids.map((grid) => (grid instanceof Area ? toMatrix(grid, context) : (grid as Matrix)));
  if (matrices.some(isError)) return plainSum(grids);
  return sumOfSelection(matrices as Matrix[]) ?? sumOfNumbers(matrices as Matrix[]) ?? plainSum(matrices as Matrix[]);
}

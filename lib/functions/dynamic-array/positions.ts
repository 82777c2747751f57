import { type Parameter, refine } from "../../engine/index.js";
import { INVALID_PARAMETER, isError } from "../../model/value.js";
import { approxTrunc } from "../../numeric/approximate.js";
import { table } from "./table.js";

/** One whole number, or an array of them. Anything else among them is `Err:504`. */
export function positions(name: string): Parameter<number[]> {
  return refine(table(name), (grid, { limits }) => {
    if (grid.rows * grid.columns > limits.arraySize) return INVALID_PARAMETER;
    const numbers: number[] = [];
    for (let column = 0; column < grid.columns; column++) {
      for (let row = 0; row < grid.rows; row++) {
        const value = grid.at(row, column);
        if (typeof value !== "number") return isError(value) ? value : INVALID_PARAMETER;
        numbers.push(approxTrunc(value));
      }
    }
    return numbers;
  });
}

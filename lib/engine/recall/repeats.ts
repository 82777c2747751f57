import type { Scalar } from "../../model/value.js";
import type { Matrix } from "../values/matrix.js";
import { OnceReused } from "./once-reused.js";

const firsts = new OnceReused<Int32Array>(3);

/** For each element, the index of the first that is identical to it. Undefined until the matrix has come a few times. */
export function firstOccurrences(matrix: Matrix): Int32Array | undefined {
  return firsts.of(matrix, () => {
    const seen = new Map<Scalar, number>();
    return Int32Array.from(matrix.values as ArrayLike<Scalar>, (value, index) => {
      if (!seen.has(value)) seen.set(value, index);
      return seen.get(value) as number;
    });
  });
}

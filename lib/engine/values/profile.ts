import { isError, type Scalar } from "../../model/value.js";
import { Excerpt } from "../recall/excerpt.js";
import type { Matrix } from "./matrix.js";

/** What a matrix holds, worked out once for as long as it lives. */
export interface Profile {
  /** Its values with empty and text as 0; undefined if it holds an error. */
  readonly numbers: Float64Array | undefined;
  readonly hasText: boolean;
}

const profiles = new WeakMap<Matrix, Profile>();

function examine(values: readonly Scalar[]): Profile {
  const numbers = new Float64Array(values.length);
  let hasText = false;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === "number") numbers[index] = value;
    else if (typeof value === "string") hasText = true;
    else if (isError(value)) return { numbers: undefined, hasText };
  }
  return { numbers, hasText };
}

export function profileOf(matrix: Matrix): Profile {
  if (matrix instanceof Excerpt)
    return { numbers: matrix.has("error") ? undefined : matrix.numbers, hasText: matrix.has("text") };
  const { values } = matrix;
  if (values instanceof Float64Array) return { numbers: values, hasText: false };
  let profile = profiles.get(matrix);
  if (!profile) profiles.set(matrix, (profile = examine(values)));
  return profile;
}

/** The values for arithmetic, if they are all numbers or empty. */
export function numbersOf(matrix: Matrix): Float64Array | undefined {
  const { numbers, hasText } = profileOf(matrix);
  return hasText ? undefined : numbers;
}

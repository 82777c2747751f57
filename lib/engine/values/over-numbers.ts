import type { Limits } from "../../model/limits.js";
import { approxAdd, approxSubtract } from "../../numeric/approximate.js";
import { Matrix } from "./matrix.js";
import { operateOnNumbers, Operation } from "./operators.js";
import { numbersOf } from "./profile.js";

/** An operand that runs out starts its last row again. */
function extended(numbers: Float64Array, length: number, columns: number): Float64Array {
  if (numbers.length === length) return numbers;
  const longer = new Float64Array(length);
  longer.set(numbers);
  for (let index = numbers.length; index < length; index++) longer[index] = longer[index - columns];
  return longer;
}

/** The commonest operations have loops of their own, which run several times as fast. Either operand may be `into`. */
function apply(operation: Operation, a: Float64Array, b: Float64Array, into: Float64Array): void {
  const { length } = into;
  if (operation === Operation.Multiply) for (let i = 0; i < length; i++) into[i] = a[i] * b[i] + 0;
  else if (operation === Operation.Add) for (let i = 0; i < length; i++) into[i] = approxAdd(a[i], b[i]) + 0;
  else if (operation === Operation.Subtract) for (let i = 0; i < length; i++) into[i] = approxSubtract(a[i], b[i]) + 0;
  else for (let i = 0; i < length; i++) into[i] = operateOnNumbers(operation, a[i], b[i]) + 0;
}

function areFinite(numbers: Float64Array): boolean {
  for (let index = 0; index < numbers.length; index++) if (!Number.isFinite(numbers[index])) return false;
  return true;
}

/** An operator on numbers, or on the distinct rows of arrays of one shape. Undefined if any element would be an error. */
export function overNumbers(
  operation: Operation,
  a: number | Float64Array,
  b: number | Float64Array,
  { rows, columns }: Pick<Matrix, "rows" | "columns">,
): Matrix | undefined {
  const results = new Float64Array(
    Math.max(typeof a === "number" ? 0 : a.length, typeof b === "number" ? 0 : b.length),
  );
  const laidOut = (operand: number | Float64Array): Float64Array =>
    typeof operand === "number" ? results.fill(operand) : extended(operand, results.length, columns);
  apply(operation, laidOut(a), laidOut(b), results);
  return areFinite(results) ? new Matrix(rows, columns, results, results.length / columns) : undefined;
}

/** A single column, repeated across. */
function widened(numbers: Float64Array, columns: number): Float64Array {
  const wide = new Float64Array(numbers.length * columns);
  for (let index = 0, row = 0; row < numbers.length; row++) {
    for (let column = 0; column < columns; column++) wide[index++] = numbers[row];
  }
  return wide;
}

/** The same for arrays of which a single row or column repeats, as in `(names=x)*(months=y)*table`. */
export function overStretched(operation: Operation, a: Matrix, b: Matrix, limits: Limits): Matrix | undefined {
  const shape = { rows: Math.max(a.rows, b.rows), columns: Math.max(a.columns, b.columns) };
  if (shape.rows * shape.columns > limits.arraySize) return undefined;
  const [left, right] = [a, b].map((matrix) => {
    const { rows, columns } = matrix;
    const fits = (rows === 1 || rows === shape.rows) && (columns === 1 || columns === shape.columns);
    const numbers = fits ? numbersOf(matrix) : undefined;
    return numbers && columns < shape.columns ? widened(numbers, shape.columns) : numbers;
  });
  return left && right && overNumbers(operation, left, right, shape);
}

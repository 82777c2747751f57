import { approxAdd, approxSubtract } from "../../numeric/approximate.js";
import { Matrix } from "./matrix.js";
import { operateOnNumbers, Operation } from "./operators.js";
import { extended } from "./stretch.js";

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

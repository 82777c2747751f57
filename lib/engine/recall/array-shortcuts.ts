import { DIV_BY_ZERO } from "../../model/value.js";
import type { Context } from "../context.js";
import { Matrix } from "../values/matrix.js";
import type { Value } from "../values/operand.js";
import { operateOnNumbers, Operation } from "../values/operators.js";
import { numbersOf } from "../values/profile.js";
import { Choice } from "./choice.js";
import { Ranking } from "./ranking.js";
import { type Factor, Selection } from "./selection.js";

const MIRRORED: Partial<Record<Operation, Operation>> = {
  [Operation.Less]: Operation.Greater,
  [Operation.LessOrEqual]: Operation.GreaterOrEqual,
  [Operation.Greater]: Operation.Less,
  [Operation.GreaterOrEqual]: Operation.LessOrEqual,
};

function select(comparison: Operation, matrix: Matrix, value: Value, context: Context): Selection | undefined {
  if (typeof value !== "number" && typeof value !== "string") return undefined;
  const condition = Ranking.of(matrix, context.settings.caseSensitive)?.where(comparison, value);
  return condition && new Selection(matrix.rows, matrix.columns, [condition], []);
}

function factorOf(value: Value): Factor | undefined {
  return typeof value === "number" ? value : value instanceof Matrix ? numbersOf(value) : undefined;
}

function narrow(selection: Selection, other: Value): Selection | undefined {
  const factor = other instanceof Selection ? other : factorOf(other);
  return factor === undefined ? undefined : selection.times(factor);
}

/** `1/(a=x)`, which people write to turn all other elements into errors. */
function overTest(dividend: Value, test: Selection): Choice | undefined {
  const isNumbers = dividend instanceof Matrix && dividend.values instanceof Float64Array;
  const kept = isNumbers ? dividend : typeof dividend === "number" ? Matrix.ofOne(dividend + 0) : undefined;
  return kept && Choice.of(test, kept, Matrix.ofOne(DIV_BY_ZERO));
}

/** Undefined if any element would be an error. */
function overNumbers(operation: Operation, a: Factor, b: Factor, { rows, columns }: Matrix): Matrix | undefined {
  const left = typeof a === "number" ? Float64Array.of(a) : a;
  const right = typeof b === "number" ? Float64Array.of(b) : b;
  const results = new Float64Array(Math.max(left.length, right.length));
  // An operand that runs out starts its last row again.
  const leftRestart = Math.max(0, left.length - columns);
  const rightRestart = Math.max(0, right.length - columns);
  let spoiled = 0;
  for (let index = 0, i = 0, j = 0; index < results.length; index++) {
    const result = operateOnNumbers(operation, left[i], right[j]) + 0;
    results[index] = result;
    spoiled += result - result;
    if (++i === left.length) i = leftRestart;
    if (++j === right.length) j = rightRestart;
  }
  return spoiled === 0 ? new Matrix(rows, columns, results, results.length / columns) : undefined;
}

/** Faster ways to the result of an operator on arrays of one size. Undefined where none applies. */
export function shortcut(operation: Operation, left: Value, right: Value, context: Context): Matrix | undefined {
  const shape = (left instanceof Matrix ? left : right) as Matrix;
  if (
    operation === Operation.Join ||
    (right instanceof Matrix && (right.rows !== shape.rows || right.columns !== shape.columns))
  )
    return undefined;
  let result: Matrix | undefined;
  if (operation > Operation.Join) {
    result =
      shape === left
        ? select(operation, shape, right, context)
        : select(MIRRORED[operation] ?? operation, shape, left, context);
  } else if (operation === Operation.Multiply) {
    result =
      left instanceof Selection ? narrow(left, right) : right instanceof Selection ? narrow(right, left) : undefined;
  } else if (operation === Operation.Divide && right instanceof Selection && right.isTest) {
    result = overTest(left, right);
  }
  if (result) return result;
  const a = factorOf(left);
  const b = a === undefined ? undefined : factorOf(right);
  return a === undefined || b === undefined ? undefined : overNumbers(operation, a, b, shape);
}

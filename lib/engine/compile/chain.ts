import type { Expression, ExpressionOf } from "../../formula/tree.js";
import { combine } from "../values/combine.js";
import { operateOnValues } from "../values/elementwise.js";
import type { Value } from "../values/operand.js";
import { operate, type Operation, OPERATIONS } from "../values/operators.js";
import type { Code, Scope } from "./code.js";

type Infix = ExpressionOf<"binary" | "combination">;

/** `a+b+c+…` as a list, so that its length costs no stack. */
function flatten<T extends Infix>(expression: T): { first: Expression; steps: T[] } {
  const steps: T[] = [];
  let first: Expression = expression;
  for (; first.kind === expression.kind; first = (first as T).left) steps.push(first as T);
  return { first, steps: steps.reverse() };
}

export function compileOperators(
  expression: ExpressionOf<"binary">,
  scope: Scope,
): { code: Code<Value>; operations: Operation[] } {
  const { first, steps } = flatten(expression);
  const start = scope.compiler.value(first, scope);
  const operands = steps.map(({ right }) => scope.compiler.value(right, scope));
  const operations = steps.map(({ operator }) => OPERATIONS[operator]);
  const code: Code<Value> = (frame) => {
    let left = start(frame);
    for (let index = 0; index < operands.length; index++) {
      frame.current = left;
      const right = operands[index](frame);
      left =
        typeof left === "object" || typeof right === "object"
          ? operateOnValues(operations[index], left, right, frame)
          : operate(operations[index], left, right, frame);
    }
    return left;
  };
  return { code, operations };
}

export function compileCombination(expression: ExpressionOf<"combination">, scope: Scope): Code {
  const { first, steps } = flatten(expression);
  const start = scope.compiler.operand(first, scope);
  const operands = steps.map(({ right }) => scope.compiler.operand(right, scope));
  return (frame) =>
    operands.reduce((left, right, index) => combine(steps[index].operator, left, right(frame), frame), start(frame));
}

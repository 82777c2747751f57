import type { Expression, ExpressionOf } from "../../formula/tree.js";

const MARK = /^_xlpm\./i;

/** Files mark LET's own names, so that they cannot clash with defined ones. */
export function storedVariable(name: string): string {
  return `_xlpm.${name.replace(MARK, "")}`;
}

function keyOf({ name }: ExpressionOf<"name">): string {
  return name.replace(MARK, "").toUpperCase();
}

/** The names in a formula that LET binds, or that stand where a binding reaches. */
export function variablesIn(formula: Expression, isLet: (name: string) => boolean): ExpressionOf<"name">[] {
  const variables: ExpressionOf<"name">[] = [];
  const waiting: [Expression, readonly string[]][] = [[formula, []]];
  for (const [expression, outer] of waiting) {
    if (expression.kind === "name" && expression.sheet === undefined && outer.includes(keyOf(expression)))
      variables.push(expression);
    if (expression.kind === "unary") waiting.push([expression.operand, outer]);
    if ("left" in expression) waiting.push([expression.left, outer], [expression.right, outer]);
    if (expression.kind !== "call") continue;
    const { args } = expression;
    const bindingsEnd = isLet(expression.name) ? args.length - 1 : 0;
    let bound = outer;
    for (let index = 0; index < args.length; index++) {
      const argument = args[index];
      if (index < bindingsEnd && index % 2 === 0 && argument.kind === "name") {
        variables.push(argument);
        waiting.push([args[++index], bound]);
        bound = [...bound, keyOf(argument)];
      } else waiting.push([argument, bound]);
    }
  }
  return variables;
}

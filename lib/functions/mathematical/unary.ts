import { define, type Example, type FunctionDefinition, number, type Parameter } from "../../engine/index.js";

/** Declares a function from one number to another. */
export function unary(
  name: string,
  summary: string,
  example: Example,
  compute: (value: number) => number,
  parameter: Parameter<number> = number("number"),
): FunctionDefinition {
  return define({ name, summary, params: [parameter], examples: [example], compute });
}

import type { FunctionDescription } from "../lib/index.js";
import { printable } from "./terminal/style.js";
import { valueLine } from "./value-line.js";

/** A function's examples, a line each, after the cells that they read. */
export function exampleLines({ examples, exampleCells }: FunctionDescription): string[] {
  const lines = examples.map(({ formula, result }) => {
    const isPlain = result !== null && typeof result !== "string";
    return `${printable(formula)}  gives  ${isPlain ? valueLine(result) : printable(JSON.stringify(result))}`;
  });
  return exampleCells.length === 0 ? lines : [`With rows from A1: ${valueLine(exampleCells)}`, ...lines];
}

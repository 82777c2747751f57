import type { Example, FunctionDefinition } from "../../engine/index.js";

/** The same function under the name that Excel 2010 gave it. */
export function underExcelName(name: string, original: FunctionDefinition): FunctionDefinition {
  const rename = ([formula, result]: Example): Example => [formula.replace(`${original.name}(`, `${name}(`), result];
  return { ...original, name, stored: `COM.MICROSOFT.${name}`, examples: original.examples.map(rename) };
}

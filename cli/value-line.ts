import type { CellValue } from "../lib/index.js";
import { printable } from "./terminal/style.js";

/** A result on one line: text and errors bare, and an array as rows of JSON. */
export function valueLine(value: CellValue | readonly (readonly CellValue[])[]): string {
  if (value === null) return "";
  if (typeof value !== "object") return printable(String(value));
  return "error" in value ? value.error : printable(JSON.stringify(value));
}

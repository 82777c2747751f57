import type { CellValue } from "../lib/index.js";
import { printable } from "./terminal/style.js";

/** A result on one line: spelled as in CSV, or as rows of JSON for an array. */
export function valueLine(value: CellValue | readonly (readonly CellValue[])[]): string {
  if (value === null) return "";
  if (typeof value !== "object") return typeof value === "number" ? String(value) : printable(String(value));
  return "error" in value ? value.error : printable(JSON.stringify(value));
}

/** What CELL tells of a number format. */

import type { FormatPart, NumberFormat } from "../model/number-format.js";

/** By the fields of a date or time, in their order. Calc knows only its built-in formats; any other is G. */
const DATE_CODES: Readonly<Record<string, string>> = {
  "day month year": "D1",
  "month day year": "D1",
  "year month day": "D1",
  "day month": "D2",
  "month year": "D3",
  "month day": "D5",
  "hours minutes seconds amPm": "D6",
  "hours minutes amPm": "D7",
  "hours minutes seconds": "D8",
  "hours minutes": "D9",
};

function fieldName(part: FormatPart): string[] {
  if (part.kind === "date") return part.field === "weekday" ? [] : [part.field === "monthName" ? "month" : part.field];
  if (part.kind === "time") return [part.elapsed ? "elapsed" : part.unit];
  return part.kind === "amPm" || part.kind === "secondDecimals" ? [part.kind] : [];
}

function baseCode({ category, sections }: NumberFormat): string {
  const parts = sections[0]?.parts ?? [];
  const digits = parts.find((part) => part.kind === "decimal" || part.kind === "scientific");
  const decimals = digits?.decimals.length ?? 0;
  switch (category) {
    case "number":
      return digits ? `${digits.grouped ? "," : "F"}${decimals}` : "G";
    case "currency":
      return `C${decimals}`;
    case "scientific":
      return `S${decimals}`;
    case "percent":
      return `P${decimals}`;
    case "datetime":
      return "D4";
    default:
      return DATE_CODES[parts.flatMap(fieldName).join(" ")] ?? "G";
  }
}

/** CELL("color") */
export function colorsNegatives(format: NumberFormat): boolean {
  return format.sections[1]?.colored ?? false;
}

/** CELL("parentheses") */
export function hasParentheses(format: NumberFormat): boolean {
  return format.sections[0]?.parts.some((part) => part.kind === "literal" && part.text.includes("(")) ?? false;
}

/** CELL("format") */
export function cellFormatCode(format: NumberFormat): string {
  return baseCode(format) + (colorsNegatives(format) ? "-" : "") + (hasParentheses(format) ? "()" : "");
}

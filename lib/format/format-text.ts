import { parseFormatCode } from "./format-code.js";
import { formatValue } from "./format-value.js";
import { generalPartText } from "./general.js";
import { type FormatContext, localeFor } from "./locale.js";
import { textToNumber } from "./read-number.js";

/** Calc's built-in English number formats, which keep their meaning in every locale. */
const ENGLISH_EVERYWHERE = /^(0\.00(%|E\+000?)?|#,##0(\.00)?|#,###\.00|##0\.00E\+00)$/;

/** TEXT: text that reads as a number is formatted as that number. Undefined if the code is invalid. */
export function formatWithCode(value: number | string, code: string, context: FormatContext): string | undefined {
  const subject = typeof value === "string" ? (textToNumber(value, context) ?? value) : value;
  if (code === "") return "";
  const { locale } = context;
  const local = locale.decimal !== "." && ENGLISH_EVERYWHERE.test(code) ? undefined : parseFormatCode(code, locale);
  const format = local ?? parseFormatCode(code, localeFor("en-US"));
  if (!format) return undefined;
  if (typeof subject === "number" && format.category === "general") return generalPartText(subject, locale);
  return formatValue(subject, format, context);
}

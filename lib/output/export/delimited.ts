import { OdscalcError } from "../../model/failure.js";
import type { GridSyntax } from "./grid-text.js";
import type { ExportOptions } from "./options.js";

/** What makes Calc, Excel or Sheets read a field as a formula; some trim it first, or take full-width signs. */
const FORMULA_START = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** Most fields start with a letter or a digit and need no quotes, which a loop sees sooner than two patterns do. */
function isPlainWord(text: string, separator: number): boolean {
  const first = text.length === 0 ? 0 : text.charCodeAt(0);
  if (!((first >= 0x30 && first <= 0x39) || (first >= 0x41 && first <= 0x7a))) return false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code === 0x22 || code === separator) return false;
  }
  return true;
}

/** CSV as in RFC 4180. TSV is quoted the same way, and has plain line feeds. */
export function delimitedSyntax({ format, delimiter, escapeFormulas = true }: ExportOptions): GridSyntax {
  const separator = delimiter ?? (format === "tsv" ? "\t" : ",");
  // A plain number is never quoted, so none of its characters can serve.
  if (!/^[^"\r\n\dE.+-]$/u.test(separator)) {
    const remedy = "use one character, other than a quote, a line break or a part of a number";
    throw new OdscalcError("bad-option", `the delimiter cannot be ${JSON.stringify(separator)}; ${remedy}`);
  }
  const special = new RegExp(`["\\r\\n\\u{${separator.codePointAt(0)?.toString(16)}}]`, "u");
  const quote = (text: string): string => (special.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const guard = (text: string): string => quote(escapeFormulas && FORMULA_START.test(text) ? `'${text}` : text);
  const separatorCode = separator.charCodeAt(0);
  return {
    separator,
    text: (text) => (isPlainWord(text, separatorCode) ? text : guard(text)),
    other: (text) => (isPlainWord(text, separatorCode) ? text : quote(text)),
    lineStart: "",
    lineEnd: format === "tsv" ? "\n" : "\r\n",
    // Readers skip a line with nothing on it, which would move the rows below.
    blank: '""',
  };
}

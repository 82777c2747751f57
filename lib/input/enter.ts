import type { Book } from "../engine/book.js";
import type { Entry } from "../engine/change/editor.js";
import { typeOfNumber } from "../format/cell-format.js";
import { readTypedNumber } from "../format/read-number.js";
import { standardFormat } from "../format/standard-formats.js";
import { ValueType } from "../model/cell-table.js";
import { resolveCell } from "./reference.js";
import { storedFormula } from "./typed-formula.js";

/**
 * What can be put in a cell. A string is read as if typed: `12`, `4.5%`, `2024-02-29`, `13:45`, `true`, `=FORMULA`,
 * `'007` for text, nothing to clear. `{ text }` is always text, and a `Date` counts in UTC.
 */
export type InputValue = number | boolean | string | Date | null | { readonly text: string };

export function readEntry(book: Book, input: InputValue): Entry {
  if (input === null || input === "") return null;
  if (typeof input === "number") return { value: input, type: ValueType.Float };
  if (typeof input === "boolean") return { value: Number(input), type: ValueType.Boolean };
  if (input instanceof Date)
    return { value: input.getTime() / 86_400_000 - book.context.nullDate, type: ValueType.Date };
  if (typeof input === "object") return { value: input.text, type: ValueType.String };
  if (input.startsWith("=")) return { formula: storedFormula(book, input) };
  const locale = book.options.typedLocale;
  const number = readTypedNumber(input, { ...book.context, locale });
  if (number) return { value: number.value, type: typeOfNumber(standardFormat(number.category, locale)) };
  return { value: input.replace(/^'/, ""), type: ValueType.String };
}

/** Sets a cell by its address or name. Gives a function that takes the change back. Throws `OdscalcError`. */
export function enter(book: Book, reference: string, input: InputValue): () => void {
  return book.editor.set(resolveCell(book, reference), readEntry(book, input));
}

import type { Book } from "../engine/book.js";
import { storedName } from "../engine/declare/define.js";
import { parse } from "../formula/parse.js";
import { print } from "../formula/print.js";
import { FormulaSyntaxError } from "../formula/syntax.js";
import { tokenize } from "../formula/tokenize.js";
import { OdscalcError } from "../model/failure.js";

/** A formula as someone typed it, in OpenFormula and without its `=`. Throws `OdscalcError`. */
export function storedFormula(book: Book, typed: string): string {
  const { library, limits } = book.options;
  const isSheet = (name: string): boolean => book.workbook.sheetNamed(name) !== undefined;
  try {
    const tokens = tokenize(typed.trim().replace(/^=/, ""), { style: "typed", decimal: ".", isSheet });
    parse(tokens, limits);
    const functionName = (name: string): string => {
      const definition = library.find(name, "typed");
      return definition ? storedName(definition) : name;
    };
    return print(tokens, { style: "stored", functionName });
  } catch (error) {
    throw error instanceof FormulaSyntaxError ? new OdscalcError("bad-formula", `${typed}: ${error.message}`) : error;
  }
}

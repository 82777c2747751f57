import type { Book } from "../engine/book.js";
import { STORED } from "../formula/syntax.js";
import type { Token } from "../formula/token.js";
import { tokenize } from "../formula/tokenize.js";
import { allFunctions } from "../functions/library.js";
import { nearest } from "../input/nearest.js";
import { OdscalcError } from "../model/failure.js";

function unknown(kind: string, name: string, guess: string | undefined, otherwise: string): OdscalcError {
  const remedy = guess === undefined ? otherwise : `did you mean ${guess}?`;
  return new OdscalcError("bad-formula", `there is no ${kind} ${name}; ${remedy}`);
}

function checkFunction({ options, workbook }: Book, name: string): void {
  if (options.library.find(name, "stored")) return;
  const guess = nearest(
    name,
    allFunctions().map((each) => each.name),
  );
  // It may be one of the macros, which is no slip, though it cannot be computed.
  if (guess === undefined && workbook.macros.length > 0) return;
  throw unknown("function", name, guess, "odscalc functions lists them all");
}

function checkSheet({ workbook }: Book, name: string | undefined): void {
  if (name === undefined || workbook.sheetNamed(name)) return;
  throw unknown(
    "sheet",
    name,
    nearest(
      name,
      workbook.sheets.map((each) => each.name),
    ),
    "odscalc info lists them",
  );
}

function checkName(book: Book, name: string, sheetName: string | undefined): void {
  const { workbook, calculator } = book;
  checkSheet(book, sheetName);
  const dot = sheetName === undefined ? name.indexOf(".") : -1;
  const owner = workbook.sheetNamed(sheetName ?? name.slice(0, Math.max(dot, 0)));
  const sheet = owner ?? workbook.sheets[0];
  const own = owner ? name.slice(dot + 1) : name;
  if ([name, own].some((each) => workbook.nameSeenFrom(sheet, each) ?? calculator.programs.labels.find(each, sheet)))
    return;
  const names = [sheet.names, workbook.names, workbook.databaseRanges].flatMap((map) => [...map.values()]);
  throw unknown(
    "name",
    own,
    nearest(
      own,
      names.map((each) => each.name),
    ),
    "put text in double quotes",
  );
}

/** The words that LET may bind: those that are a whole argument, and not the last. */
function boundNames(book: Book, tokens: readonly Token[]): string[] {
  const isLet = (token: Token): boolean =>
    token.kind === "function" && book.options.library.find(token.name, "stored")?.name === "LET";
  const isSymbol = (token: Token | undefined, symbols: string): boolean =>
    token?.kind === "symbol" && symbols.includes(token.symbol);
  if (!tokens.some(isLet)) return [];
  return tokens.flatMap((token, at) =>
    token.kind === "name" && isSymbol(tokens[at - 1], "(;") && isSymbol(tokens[at + 1], ";")
      ? token.name.toUpperCase()
      : [],
  );
}

/** In a typed formula an unknown function, name or sheet is a slip, so it is refused with the nearest match. */
export function refuseUnknownNames(book: Book, stored: string): void {
  const tokens = tokenize(stored, STORED).filter(({ kind }) => kind !== "space");
  const bound = new Set(["TRUE", "FALSE", ...boundNames(book, tokens)]);
  for (const token of tokens) {
    if (token.kind === "function") checkFunction(book, token.name);
    if (token.kind === "name" && !bound.has(token.name.toUpperCase())) checkName(book, token.name, token.sheet);
    if (token.kind === "reference" && token.reference.file === undefined) {
      for (const corner of [token.reference.from, token.reference.to]) checkSheet(book, corner?.sheet);
    }
  }
}

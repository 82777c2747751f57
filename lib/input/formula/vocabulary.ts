import type { Book } from "../../engine/book.js";
import type { FunctionDefinition } from "../../engine/declare/define.js";
import type { Locale } from "../../format/locale.js";
import { nearest } from "../nearest.js";
import { languageOfName, localNames } from "./local-names.js";

/** The English name of a function that was typed in the locale's language or in English. */
export function englishName(name: string, locale: Locale | undefined): string {
  return localNames(locale?.language).get(name.toUpperCase()) ?? name;
}

/** Calc saves a twin such as ISEVEN_ADD under its sibling's name, but also reads a name that keeps the two apart. */
export function nameToStore({ options: { library } }: Book, definition: FunctionDefinition): string {
  const spellings = [definition.stored ?? []].flat();
  return spellings.find((name) => library.find(name, "stored") === definition) ?? definition.name;
}

export function unknownFunction({ options }: Book, name: string): string {
  const locale: Locale | undefined = options.typedLocale;
  const guess = nearest(name, [...localNames(locale?.language).keys(), ...options.library.names()]);
  const language = languageOfName(name);
  const remedy = language
    ? `write ${localNames(language).get(name.toUpperCase())}, or name the language with --locale ${language}`
    : guess && `did you mean ${guess}?`;
  return `there is no function ${name}; ${remedy ?? "odscalc functions lists them"}`;
}

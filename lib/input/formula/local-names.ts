import { LANGUAGES, LOCAL_NAMES_TABLE } from "./local-names-table.js";

const byLanguage = new Map<string, ReadonlyMap<string, string>>();

/** People leave accents out, and type Е for Ё. */
function withoutAccents(name: string): string {
  return name.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("Ł", "L");
}

function readTable(column: number): Map<string, string> {
  const pairs = LOCAL_NAMES_TABLE.split("\n").flatMap((line) => {
    const [english, ...local] = line.split("|");
    return local[column] ? local[column].split(" ").map((name) => [name, english] as const) : [];
  });
  const names = new Map(pairs);
  for (const [name, english] of pairs) if (!names.has(withoutAccents(name))) names.set(withoutAccents(name), english);
  return names;
}

/** A language's own function names, in upper case, each with the English one. */
export function localNames(language = "en"): ReadonlyMap<string, string> {
  let names = byLanguage.get(language);
  if (!names) {
    const column = LANGUAGES.indexOf(language);
    byLanguage.set(language, (names = column < 0 ? new Map() : readTable(column)));
  }
  return names;
}

/** The first language that has a function of this name. */
export function languageOfName(name: string): string | undefined {
  return LANGUAGES.find((language) => localNames(language).has(name.toUpperCase()));
}

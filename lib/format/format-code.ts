/** Format codes, such as `#,##0.00;[RED]-#,##0.00`, as TEXT takes them. */

import type { Condition, NumberFormat } from "../model/number-format.js";
import { assembleFormat, parseCondition, type SectionDraft } from "./assemble-format.js";
import { dateSectionParts, elapsedKeyword } from "./code/date-section.js";
import { isColor } from "./code/keywords.js";
import { numberSectionParts } from "./code/number-section.js";
import { type Token, tokenize } from "./code/tokens.js";
import type { Locale } from "./locale.js";
import { windowsLanguage } from "./locales/windows-languages.js";

const LONGEST_CODE = 2000;
const MOST_CACHED_CODES = 1000;
const caches = new Map<Locale, Map<string, NumberFormat | undefined>>();

/** What brackets say of their whole section. */
interface Modifiers {
  condition?: Condition;
  colored?: boolean;
  language?: string;
  calendar?: string;
  numerals?: string;
}

/** False if the bracket is no modifier. */
function readModifier(text: string, modifiers: Modifiers, locale: Locale): boolean {
  const condition = parseCondition(text);
  if (condition) modifiers.condition = condition;
  else if (text.startsWith("$-")) {
    const identifier = text.slice(2);
    modifiers.language = /^[\da-f]+$/i.test(identifier) ? windowsLanguage(parseInt(identifier, 16)) : identifier;
  } else if (isColor(text.toUpperCase(), locale)) modifiers.colored = true;
  else return /^(NatNum|DBNum)\d/i.test(text);
  return true;
}

function parseSection(allTokens: readonly Token[], locale: Locale): SectionDraft | undefined {
  const modifiers: Modifiers = {};
  const tokens = allTokens.filter(({ kind, text }) => kind !== "bracket" || !readModifier(text, modifiers, locale));
  const isDate = tokens.some(
    (token) => (token.kind === "keyword" && token.text !== "CCC") || elapsedKeyword(token, locale),
  );
  const parts = isDate ? dateSectionParts(tokens, locale, modifiers.calendar) : numberSectionParts(tokens, locale);
  return parts && { ...modifiers, parts };
}

function parse(code: string, locale: Locale): NumberFormat | undefined {
  const sections = tokenize(code, locale);
  if (!sections || sections.length > 4) return undefined;
  const drafts = sections.map((tokens) => parseSection(tokens, locale));
  if (!drafts.every((draft) => draft !== undefined) || drafts.slice(2).some((draft) => draft.condition))
    return undefined;
  return assembleFormat(drafts);
}

/** Reads a code in the keywords and separators of `locale`. Undefined if Calc rejects it. */
export function parseFormatCode(code: string, locale: Locale): NumberFormat | undefined {
  if (code === "" || code.length > LONGEST_CODE) return undefined;
  let cache = caches.get(locale);
  if (!cache || cache.size >= MOST_CACHED_CODES) caches.set(locale, (cache = new Map()));
  let format = cache.get(code);
  if (!format && !cache.has(code)) cache.set(code, (format = parse(code, locale)));
  return format;
}

/** The formats that Calc gives a General cell whose formula yields a date, a percentage and so on. */

import { type FormatCategory, GENERAL, type NumberFormat } from "../model/number-format.js";
import { parseFormatCode } from "./format-code.js";
import { type Locale, localeFor } from "./locale.js";

type Purpose = FormatCategory | "duration";

const CODES_EVERYWHERE = {
  general: "General",
  number: "General",
  scientific: "0.00E+00",
  fraction: "# ?/?",
  boolean: "BOOLEAN",
  text: "@",
};

const formats = new Map<Locale, Partial<Record<Purpose, NumberFormat>>>();

function build(purpose: Purpose, locale: Locale): NumberFormat {
  const duration = ["[HH]", "MM", "SS"].join(locale.timeSeparator);
  const format = parseFormatCode({ ...CODES_EVERYWHERE, ...locale.codes, duration }[purpose], localeFor("en-US"));
  if (!format || format === GENERAL) return GENERAL;
  return { ...format, language: locale.tag, currency: purpose === "currency" ? locale.currency.code : undefined };
}

function cachedFormat(purpose: Purpose, locale: Locale): NumberFormat {
  let known = formats.get(locale);
  if (!known) formats.set(locale, (known = {}));
  return (known[purpose] ??= build(purpose, locale));
}

export function standardFormat(category: FormatCategory, locale: Locale): NumberFormat {
  return cachedFormat(category, locale);
}

/** `[HH]:MM:SS` */
export function durationFormat(locale: Locale): NumberFormat {
  return cachedFormat("duration", locale);
}

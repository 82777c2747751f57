import type { FormatSection, NumberFormat } from "../model/number-format.js";
import { sectionFor } from "./assemble-format.js";
import { builtInDates } from "./built-in-dates.js";
import { generalPartText, generalText } from "./general.js";
import { type FormatContext, localeFor } from "./locale.js";
import { dateTimeText } from "./render/date-time.js";
import { numberText } from "./render/number.js";
import { withNumerals } from "./render/numerals.js";

/** What Calc shows for a number that its format cannot express. */
const BEYOND_FORMAT = "#FMT";

function textInSection(text: string, section: FormatSection): string {
  return section.parts.map((part) => (part.kind === "text" ? text : "text" in part ? part.text : "")).join("");
}

/** The text that Calc shows for a value, and stores in the cell's paragraph. */
export function formatValue(value: number | string, format: NumberFormat, context: FormatContext): string {
  if (typeof value === "string") return format.textSection ? textInSection(value, format.textSection) : value;
  if (!Number.isFinite(value)) return BEYOND_FORMAT;
  const locale = format.language === undefined ? context.locale : localeFor(format.language);
  const { generalDecimals } = context;
  if (format.category === "general" && format.sections.length === 0 && generalDecimals === undefined)
    return generalText(value, locale);
  const builtIn = format.builtInDate === undefined ? undefined : builtInDates(locale)[format.builtInDate];
  const section = sectionFor(value, builtIn ?? format);
  if (!section || section.category === "text") return generalPartText(value, locale, generalDecimals);
  const { category, language, numerals } = section;
  const namesLocale = language === undefined ? locale : localeFor(language);
  const isDate = category === "date" || category === "time" || category === "datetime";
  const text = isDate
    ? dateTimeText(value, section, context.nullDate, locale, namesLocale)
    : numberText(value, section, locale, generalDecimals);
  if (text === undefined) return BEYOND_FORMAT;
  return numerals ? withNumerals(text, numerals, isDate, namesLocale) : text;
}

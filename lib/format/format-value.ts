import type { FormatSection, NumberFormat } from "../model/number-format.js";
import { sectionFor } from "./assemble-format.js";
import { generalPartText, generalText } from "./general.js";
import { type FormatContext, localeFor } from "./locale.js";
import { dateTimeText } from "./render/date-time.js";
import { numberText } from "./render/number.js";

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
  if (format.sections.length === 0) return generalText(value, locale);
  const section = sectionFor(value, format);
  if (!section) return generalPartText(value, locale);
  const { category, language } = section;
  const text =
    category === "date" || category === "time" || category === "datetime"
      ? dateTimeText(value, section, context.nullDate, locale, language === undefined ? locale : localeFor(language))
      : numberText(value, section, locale);
  return text ?? BEYOND_FORMAT;
}

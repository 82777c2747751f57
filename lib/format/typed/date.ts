/** Typed dates: ISO 8601, the locale's patterns, and dates with the name of a month. */

import { expandYear } from "../../numeric/calendar.js";
import { historicalDate, historicalDay } from "../historical-calendar.js";
import type { FormatContext, Locale } from "../locale.js";
import { escapeForPattern } from "./amount.js";

/** As typed, because `0020` is not `20`. */
interface DateFields {
  readonly year?: string;
  readonly month?: string;
  readonly day?: string;
}

interface Patterns {
  readonly numeric: readonly RegExp[];
  readonly months: ReadonlyMap<string, number>;
  readonly named: RegExp;
  readonly weekday: RegExp;
}

const ISO = /^(?<year>-?\d+)-(?<month>\d\d?)-(?<day>\d\d?)$/;
const FIELD_PATTERNS: Readonly<Record<string, string>> = {
  Y: "(?<year>\\d+)",
  M: "(?<month>\\d+)",
  D: "(?<day>\\d+)",
};
const FARTHEST_YEAR = 32767;
const patterns = new Map<Locale, Patterns>();

function anyOf(words: readonly string[]): string {
  return words
    .toSorted((a, b) => b.length - a.length)
    .map(escapeForPattern)
    .join("|");
}

function buildPatterns(locale: Locale): Patterns {
  const names = locale.names();
  const lists = [names.months, names.monthsBeforeDay, names.monthsAfterDay].flatMap(({ long, short }) => [long, short]);
  const months = new Map(lists.flatMap((list) => list.map((name, index) => [name.toLowerCase(), index + 1] as const)));
  if (months.has("sep")) months.set("sept", 9);
  if (locale.language === "de") months.set("mrz", 3);
  const weekdays = [...names.weekdays.long, ...names.weekdays.short].map((name) => name.toLowerCase());
  return {
    numeric: locale.datePatterns.map(
      (pattern) => new RegExp(`^${escapeForPattern(pattern).replace(/[YMD]/g, (field) => FIELD_PATTERNS[field])}$`),
    ),
    months,
    named: new RegExp(
      `^(?:(\\d+)[-./ ]*)?(${anyOf([...months.keys()])})(?:[-./ ]*(\\d+)(?:(?:, |[-./ ]) *(\\d+))?|\\.)?$`,
    ),
    weekday: new RegExp(`^(?:${anyOf(weekdays)})\\.?,? +`),
  };
}

function patternsFor(locale: Locale): Patterns {
  let known = patterns.get(locale);
  if (!known) patterns.set(locale, (known = buildPatterns(locale)));
  return known;
}

function couldBeDay(field: string): boolean {
  return field.length <= 2 && Number(field) >= 1 && Number(field) <= 31;
}

function namedFields(text: string, locale: Locale): DateFields | undefined {
  const { named, months } = patternsFor(locale);
  const match = named.exec(text);
  if (!match) return undefined;
  const [, before, name, after, last] = match as (string | undefined)[];
  const month = String(months.get(name ?? ""));
  if (before !== undefined && last !== undefined) return undefined;
  if (after === undefined)
    return before === undefined ? undefined : couldBeDay(before) ? { month, day: before } : { month, year: before };
  if (last !== undefined) return { month, day: after, year: last };
  if (before !== undefined)
    return couldBeDay(before) ? { month, day: before, year: after } : { month, year: before, day: after };
  return locale.datePatterns[0].startsWith("M") && couldBeDay(after) ? { month, day: after } : { month, year: after };
}

function fieldsOf(text: string, locale: Locale): DateFields | undefined {
  const { numeric, weekday } = patternsFor(locale);
  const iso: DateFields | undefined = ISO.exec(text)?.groups;
  if (iso?.year !== undefined && iso.year.length > 2) return iso;
  for (const pattern of numeric) {
    const fields = pattern.exec(text)?.groups;
    if (fields) return fields;
  }
  if (iso?.year !== undefined && (Number(iso.year) > 12 || Number(iso.year) === 0)) return iso;
  const lower = text.toLowerCase();
  return namedFields(lower, locale) ?? (weekday.test(lower) ? fieldsOf(lower.replace(weekday, ""), locale) : undefined);
}

function yearOf(typed: string | undefined, context: FormatContext): number | undefined {
  if (typed === undefined) return context.currentYear?.();
  const year = Number(typed);
  if (typed.length <= 2 && year >= 0) return expandYear(year, context.nullYear);
  if (year === 0 || Math.abs(year) > FARTHEST_YEAR) return undefined;
  return year < 0 ? year + 1 : year;
}

/** The serial number of a typed date. */
export function readDate(text: string, context: FormatContext): number | undefined {
  const fields = fieldsOf(text, context.locale);
  const [month, day] = [Number(fields?.month), Number(fields?.day ?? 1)];
  if (!fields || !(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return undefined;
  const year = yearOf(fields.year, context);
  if (year === undefined) return undefined;
  const days = historicalDay(year, month, day);
  return historicalDate(days).day === day ? days - context.nullDate : undefined;
}

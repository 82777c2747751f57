import type { Clock, DatePart, FormatPart, FormatSection, TimeUnit } from "../../model/number-format.js";
import { approxFloor } from "../../numeric/approximate.js";
import { weekday } from "../../numeric/calendar.js";
import { powerOfTen, roundHalfAway } from "../../numeric/rounding.js";
import { scaledDigits, twoDigits } from "../decimal-digits.js";
import { historicalDate, historicalDay } from "../historical-calendar.js";
import type { CivilDate } from "../../numeric/calendar.js";
import type { Locale } from "../locale.js";
import { SECONDS_PER_DAY, secondsOfDay } from "../time-of-day.js";

const FARTHEST_YEAR = 32767;
const MOST_ELAPSED_SECONDS = 2 ** 32 - 1;
const NO_DATE: CivilDate = { year: 1, month: 1, day: 1 };

function weekOfYear(days: number, year: number, { firstWeekday, daysInFirstWeek }: Locale): number {
  // A week belongs to the year that holds this one of its days.
  const decidingDay = days - ((weekday(days) - firstWeekday + 7) % 7) + 7 - daysInFirstWeek;
  const newYear = [year + 1, year, year - 1].map((y) => historicalDay(y, 1, 1)).find((day) => day <= decidingDay);
  return Math.floor((decidingDay - (newYear ?? decidingDay)) / 7) + 1;
}

/** Many languages decline a month's name when a day goes with it. */
function monthName(month: number, part: DatePart, parts: readonly FormatPart[], locale: Locale): string {
  const names = locale.names();
  const dayIndex = parts.findIndex((other) => other.kind === "date" && other.field === "day");
  const index = parts.indexOf(part);
  const next = parts[index + 1];
  const hasSuffix = next?.kind === "literal" && !next.text.startsWith(" ") && !next.text.startsWith("\u00a0");
  const forms =
    dayIndex < 0 || (hasSuffix && dayIndex > index)
      ? names.months
      : dayIndex < index
        ? names.monthsAfterDay
        : names.monthsBeforeDay;
  return (part.long ? forms.long : forms.short)[month - 1];
}

function dateText(part: DatePart, days: number, date: CivilDate, section: FormatSection, locale: Locale): string {
  const { long } = part;
  const yearOfEra = date.year > 0 ? date.year : 1 - date.year;
  switch (part.field) {
    case "day":
      return long ? twoDigits(date.day) : String(date.day);
    case "month":
      return long ? twoDigits(date.month) : String(date.month);
    case "year": {
      const digits = !long ? twoDigits(yearOfEra % 100) : String(yearOfEra).padStart(4, "0");
      const needsSign =
        date.year <= 0 && !section.parts.some((other) => other.kind === "date" && other.field === "era");
      return needsSign ? `-${digits}` : digits;
    }
    case "yearOfEra":
      return long ? String(yearOfEra) : twoDigits(yearOfEra % 100);
    case "monthName":
      return monthName(date.month, part, section.parts, locale);
    case "monthInitial":
      return locale.names().months.long[date.month - 1][0].toUpperCase();
    case "weekday":
      return (long ? locale.names().weekdays.long : locale.names().weekdays.short)[weekday(days)];
    case "quarter":
      return (long ? locale.names().quarters.long : locale.names().quarters.short)[Math.floor((date.month - 1) / 3)];
    case "week":
      return String(weekOfYear(days, date.year, locale));
    case "era":
    case "eraInitial":
      return (long ? locale.names().eras.long : locale.names().eras.short)[date.year > 0 ? 1 : 0];
  }
}

function unitCount(unit: TimeUnit, seconds: number, { elapsed, twelveHours }: Clock): number {
  if (unit === "seconds") return elapsed === "seconds" ? seconds : seconds % 60;
  if (unit === "minutes") {
    if (elapsed === "seconds") return 0;
    return elapsed === "minutes" ? Math.floor(seconds / 60) : Math.floor(seconds / 60) % 60;
  }
  if (elapsed && elapsed !== "hours") return 0;
  const hours = Math.floor(seconds / 3600);
  return twelveHours ? hours % 12 || 12 : hours;
}

/** Rounds, unless that would carry into the seconds, which a clock does not show before their time. */
function secondDecimalsText(fraction: number, count: number): string {
  return scaledDigits(Math.min(roundHalfAway(fraction, count), 1 - 1 / powerOfTen(Math.min(count, 15))), count);
}

/** Undefined when the value is beyond the calendar or the clock. */
export function dateTimeText(
  value: number,
  section: FormatSection,
  nullDate: number,
  locale: Locale,
  namesLocale: Locale,
): string | undefined {
  const { clock, category } = section;
  const isTime = category === "time";
  const serial = isTime && !section.signed ? Math.abs(value) : value;
  const days = approxFloor(serial) + nullDate;
  const date = isTime ? NO_DATE : historicalDate(days);
  if (!(Math.abs(date.year) <= FARTHEST_YEAR)) return undefined;

  let text = "";
  let exactSeconds = 0;
  if (clock?.elapsed) {
    const length = isTime ? Math.abs(serial) : serial - Math.floor(serial);
    exactSeconds = roundHalfAway(length * SECONDS_PER_DAY, clock.secondDecimals);
    if (exactSeconds > MOST_ELAPSED_SECONDS) return undefined;
    if (isTime && serial < 0 && exactSeconds > 0) text = "-";
  } else if (clock) exactSeconds = secondsOfDay(serial);
  const seconds = Math.floor(exactSeconds);

  for (const part of section.parts) {
    switch (part.kind) {
      case "date":
        text += dateText(part, days, date, section, namesLocale);
        break;
      case "time": {
        const count = clock ? unitCount(part.unit, seconds, clock) : 0;
        text += part.long ? twoDigits(count) : count;
        break;
      }
      case "decimalSeparator":
        text += locale.decimal;
        break;
      case "secondDecimals":
        text += secondDecimalsText(exactSeconds - seconds, part.count);
        break;
      case "amPm": {
        const half = seconds % SECONDS_PER_DAY < SECONDS_PER_DAY / 2 ? 0 : 1;
        text += part.long ? namesLocale.amPm[half] : "ap"[half];
        break;
      }
      case "literal":
      case "percent":
      case "currency":
        text += part.text;
    }
  }
  return text;
}

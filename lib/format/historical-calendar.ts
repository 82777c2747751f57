/** The calendar in which Calc shows and reads dates: Julian before 15 October 1582. Year 0 is 1 BC. */

import { type CivilDate, civilDate, dayNumber } from "../numeric/calendar.js";

export const FARTHEST_YEAR = 32767;
export const FIRST_GREGORIAN_DAY = -141427;
/** The day number of 1 March of the Julian year 0. */
const JULIAN_MARCH_OF_YEAR_ZERO = -719470;
const DAYS_IN_FOUR_YEARS = 1461;

export function historicalDate(days: number): CivilDate {
  if (days >= FIRST_GREGORIAN_DAY) return civilDate(days);
  const count = days - JULIAN_MARCH_OF_YEAR_ZERO;
  const cycles = Math.floor(count / DAYS_IN_FOUR_YEARS);
  // Every Julian cycle of four years runs like the Gregorian one that starts in March 2000.
  const { year, month, day } = civilDate(dayNumber(2000, 3, 1) + count - cycles * DAYS_IN_FOUR_YEARS);
  return { year: year - 2000 + cycles * 4, month, day };
}

/** Months and days outside their range roll over. */
export function historicalDay(year: number, month: number, day: number): number {
  const gregorian = dayNumber(year, month, day);
  if (gregorian >= FIRST_GREGORIAN_DAY) return gregorian;
  const cycles = Math.floor(year / 4);
  const inCycle = dayNumber(2000 + year - cycles * 4, month, day) - dayNumber(2000, 3, 1);
  return JULIAN_MARCH_OF_YEAR_ZERO + cycles * DAYS_IN_FOUR_YEARS + inCycle;
}

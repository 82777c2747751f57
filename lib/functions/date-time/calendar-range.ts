/** Calc's calendar is Gregorian throughout, has no year 0, and ends where a year no longer fits in 16 bits. */

import { dayNumber } from "../../numeric/calendar.js";

const FIRST_DAY = dayNumber(-32767, 1, 1);
export const LAST_DAY = dayNumber(32767, 12, 31);

export function withinCalendar(day: number): number {
  return day < FIRST_DAY ? FIRST_DAY : day > LAST_DAY ? LAST_DAY : day;
}

import { define, integer, optional } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";
import { weekday } from "../../numeric/calendar.js";
import { withinCalendar } from "./calendar-range.js";
import { date } from "./kinds.js";

const MONDAY = 0;
const SUNDAY = 6;

/** The day that a week starts on: 1 is Sunday, 2 is Monday, and 11 to 17 are Monday to Sunday. */
function firstWeekdayOf(mode: number): number | undefined {
  if (mode === 1 || mode === 2) return mode === 1 ? SUNDAY : MONDAY;
  return mode >= 11 && mode <= 17 ? mode - 11 : undefined;
}

export const WEEKDAY = define({
  name: "WEEKDAY",
  summary:
    "A date's place in a week that starts on Sunday (mode 1), Monday (2; 3 counts from 0) or any day (11 to 17).",
  params: [date("date"), optional(integer("mode"), 1)],
  examples: [
    ['=WEEKDAY("2024-02-29")', 5],
    ['=WEEKDAY("2024-02-29";2)', 4],
  ],
  compute: (day, mode) => {
    if (mode === 3) return weekday(withinCalendar(day));
    const first = firstWeekdayOf(mode);
    return first === undefined ? INVALID_ARGUMENT : weekday(withinCalendar(day) - first) + 1;
  },
});

import { defineAddIn, type FunctionDefinition, integer } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";
import { civilDate, dayNumber } from "../../numeric/calendar.js";
import { withinCalendar } from "./calendar-range.js";
import { addInDate, serialOf } from "./kinds.js";

function monthsLater(
  description: Pick<FunctionDefinition, "name" | "summary" | "examples">,
  keepsDay: boolean,
): FunctionDefinition {
  return defineAddIn({
    ...description,
    params: [addInDate("start"), integer("months")],
    compute: (start, months, context) => {
      const { year, month, day } = civilDate(start);
      const last = dayNumber(year, month + months + 1, 0);
      const result = keepsDay ? Math.min(last, dayNumber(year, month + months, day)) : last;
      return withinCalendar(result) === result ? serialOf(result, context) : INVALID_ARGUMENT;
    },
  });
}

export const EDATE = monthsLater(
  {
    name: "EDATE",
    summary: "The same day some months later or earlier, or that month's last if it is too short.",
    examples: [['=EDATE("2024-01-31";1)', 45351]],
  },
  true,
);

export const EOMONTH = monthsLater(
  {
    name: "EOMONTH",
    summary: "The last day of the month that is some months later or earlier than a date.",
    examples: [['=EOMONTH("2024-04-10";-2)', 45351]],
  },
  false,
);

/** Dates as day numbers (see `numeric/calendar.ts`), which mean the same under any null date. */

import { type Context, integer, number, type Parameter, refine } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";
import { approxFloor } from "../../numeric/approximate.js";

/** The day that a serial number falls on. `Err:502` outside 32 bits. */
export function date(name: string): Parameter<number> {
  return refine(number(name), (serial, { nullDate }) =>
    Math.abs(serial) < 2 ** 31 ? approxFloor(serial) + nullDate : INVALID_ARGUMENT,
  );
}

/** The same, but with the serial number cut toward zero, as the functions that began as add-ins take it. */
export function truncatedDate(name: string): Parameter<number> {
  return refine(integer(name), (serial, { nullDate }) => serial + nullDate);
}

export function serialOf(day: number, { nullDate }: Context): number {
  return day - nullDate;
}

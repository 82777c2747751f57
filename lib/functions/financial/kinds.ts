import {
  defaulted,
  type FunctionDefinition,
  integer,
  number,
  type Parameter,
  refine,
  where,
} from "../../engine/index.js";
import { dayNumber } from "../../numeric/calendar.js";
import { Basis } from "../../numeric/finance/day-count.js";
import { LAST_DAY } from "../date-time/calendar-range.js";
import { addInDate } from "../date-time/kinds.js";
import { addInOption } from "./add-in-option.js";

/** What tells siblings apart, where a factory declares them. */
export type Description = Pick<FunctionDefinition, "name" | "stored" | "summary" | "examples">;

export function positive(name: string): Parameter<number> {
  return where(number(name), (value) => value > 0);
}

export function notNegative(name: string): Parameter<number> {
  return where(number(name), (value) => value >= 0);
}

const FIRST_DAY = dayNumber(1, 1, 1);

/** A day that Calc's calendar has. */
export function day(name: string): Parameter<number> {
  return where(addInDate(name), (value) => value >= FIRST_DAY && value <= LAST_DAY);
}

export const settlement = day("settlement");
export const maturity = day("maturity");

/** Coupons a year. */
export const frequency = where(integer("frequency"), (count) => count === 1 || count === 2 || count === 4);

const basisCode = addInOption("basis", Basis.Us30, (code) => code > -1 && code < 5);
export const basis = defaulted<Basis>(
  refine(basisCode, (code) => code | 0),
  Basis.Us30,
);

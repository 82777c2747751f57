import { floored, type Parameter, where } from "../../engine/index.js";
import { toNumber } from "../../engine/values/coerce.js";
import { type Found, itemsOf } from "../engineering/add-in-lists.js";

/** A number rounded down, from 0 up to, but not including, `limit`. */
export function natural(name: string, limit = Infinity): Parameter<number> {
  return where(floored(name), (value) => value >= 0 && value < limit);
}

/** The numbers in a value, a range or an array, row by row. Text is 0 among others, and read as a number alone. */
export function addInNumbers(name: string): Parameter<Found<number>[]> {
  return itemsOf<number>(name, (value, isAlone, context) =>
    isAlone || typeof value === "number" ? toNumber(value, context) : 0,
  );
}

/** Past this size, the textbook forms of ACOT and ACOTH would be out by more than 1e-7. */
export const PLAIN_COTANGENT_TO = 5e8;

import type { Locale } from "../../../format/locale.js";
import type { Scalar } from "../../../model/value.js";
import { compareNumbers, compareTexts } from "../../values/compare.js";
import type { Criterion } from "./criterion.js";

export type Inequality = "<" | "<=" | ">" | ">=";

/** Whether an order, which is negative, zero or positive, satisfies an inequality. */
export function satisfies(order: number, inequality: Inequality): boolean {
  return order === 0 ? inequality.length === 2 : order < 0 === (inequality[0] === "<");
}

/** Accepts the numbers on one side of a limit. */
export class NumberBound implements Criterion {
  constructor(
    readonly inequality: Inequality,
    readonly limit: number,
  ) {}

  get id(): string {
    return this.inequality + this.limit;
  }

  accepts(value: Scalar): boolean {
    return typeof value === "number" && satisfies(compareNumbers(value, this.limit), this.inequality);
  }
}

/** Accepts the texts on one side of a limit. */
export function textBound(inequality: Inequality, limit: string, locale: Locale): Criterion {
  return {
    id: `${inequality}"${limit}`,
    accepts: (value) => typeof value === "string" && satisfies(compareTexts(value, limit, false, locale), inequality),
  };
}

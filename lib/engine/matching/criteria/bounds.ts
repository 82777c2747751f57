import type { Locale } from "../../../format/locale.js";
import type { Scalar } from "../../../model/value.js";
import { compareValues } from "../../values/compare.js";
import type { Criterion } from "./criterion.js";

export type Inequality = "<" | "<=" | ">" | ">=";

/** Above this, a number can be approximately equal to the limit while a nearer, whole one is not. */
const LARGEST_CLEAN_LIMIT = 2 ** 46;

/** Whether an order, which is negative, zero or positive, satisfies an inequality. */
export function satisfies(order: number, inequality: Inequality): boolean {
  return order === 0 ? inequality.length === 2 : order < 0 === (inequality[0] === "<");
}

/** Accepts the values of the limit's own type that lie on one side of it. */
export class Bound implements Criterion {
  constructor(
    private readonly inequality: Inequality,
    readonly limit: number | string,
    private readonly locale: Locale,
  ) {}

  get id(): string {
    return `${this.inequality} ${typeof this.limit} ${this.limit}`;
  }

  get isUpper(): boolean {
    return this.inequality[0] === "<";
  }

  /** Whether what it accepts of a sorted list is one stretch. */
  get cutsCleanly(): boolean {
    return typeof this.limit === "string" || Math.abs(this.limit) < LARGEST_CLEAN_LIMIT;
  }

  accepts(value: Scalar): boolean {
    const { limit } = this;
    if (typeof value !== typeof limit) return false;
    return satisfies(compareValues(value as typeof limit, limit, false, this.locale), this.inequality);
  }
}

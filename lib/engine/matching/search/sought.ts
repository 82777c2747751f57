import type { Context } from "../../context.js";
import { Area } from "../../values/area.js";
import { compareNumbers, compareTexts } from "../../values/compare.js";
import type { Criterion } from "../criteria/criterion.js";
import { NumberMatch, TextMatch, type TextRules } from "../criteria/equality.js";
import { keyOf } from "../criteria/keys.js";
import type { Vector } from "./vector.js";

/** What a lookup looks for. */
export type Sought = number | string;

/** 1 for ascending data, -1 for descending. */
export type Direction = 1 | -1;

/** The same order as `compareSought`, but with no allowance for noise in numbers. */
export function compareStrictly(a: Sought, b: Sought, context: Context): number {
  return typeof a === "number" && typeof b === "number" ? Math.sign(a - b) : compareSought(a, b, context);
}

/** Numbers come before texts, and case is ignored. */
export function compareSought(a: Sought, b: Sought, context: Context): number {
  if (typeof a === "number") return typeof b === "number" ? compareNumbers(a, b) : -1;
  return typeof b === "number" ? 1 : compareTexts(a, b, false, context.locale);
}

/** What counts as the sought value. In a computed array, Calc allows numbers no noise and literal texts no part match. */
export function equalTo(sought: Sought, vector: Vector, rules: TextRules, context: Context): Criterion {
  const isRange = vector.grid instanceof Area;
  if (typeof sought === "number") {
    if (isRange) return new NumberMatch(sought);
    return { id: `exactly ${sought}`, accepts: (value) => value === sought, keys: () => [keyOf(sought)] };
  }
  const match = new TextMatch(sought, rules, context);
  return isRange || rules.wholeCell || !match.isLiteral ? match : new TextMatch(sought, LITERALLY, context);
}

export const LITERALLY: TextRules = { patterns: "literal", wholeCell: true };

/** The kinds of parameter that distributions share. Each gives `Err:502` outside its domain. */
import { floored, logical, number, type Parameter, where } from "../../engine/index.js";

export function positive(name: string): Parameter<number> {
  return where(number(name), (value) => value > 0);
}

export function nonNegative(name: string): Parameter<number> {
  return where(number(name), (value) => value >= 0);
}

/** 0, 1, 2 and so on, after rounding down. */
export function count(name: string): Parameter<number> {
  return where(floored(name), (value) => value >= 0);
}

export function positiveCount(name: string): Parameter<number> {
  return where(floored(name), (value) => value >= 1);
}

/** From 0 to 1, both included. */
export function probability(name: string): Parameter<number> {
  return where(number(name), (p) => p >= 0 && p <= 1);
}

/** Between 0 and 1, both excluded. */
export function innerProbability(name: string): Parameter<number> {
  return where(number(name), (p) => p > 0 && p < 1);
}

export const probabilityBelowOne = where(probability("probability"), (p) => p < 1);
export const probabilityAboveZero = where(probability("probability"), (p) => p > 0);

export const freedom = positiveCount("degrees_of_freedom");
export const tailCount = where(floored("tails"), (tails) => tails === 1 || tails === 2);
export const cumulative = logical("cumulative");

import type { InputValue } from "../entry.js";

/** One cell's new value, as an input file gives it. */
export interface Assignment {
  readonly ref: string;
  readonly value: InputValue;
  /** From 1. */
  readonly line: number;
}

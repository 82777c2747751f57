import { floored, type Parameter, where } from "../../engine/index.js";
import type { CellError } from "../../model/value.js";

/** A length or a position in a text: rounded down, and within 31 bits. */
export function atLeast(least: number, name: string, error?: CellError): Parameter<number> {
  return where(floored(name), (value) => value >= least && value < 2 ** 31, error);
}

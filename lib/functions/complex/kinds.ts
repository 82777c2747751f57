import { Area, type Parameter, refine, text } from "../../engine/index.js";
import { type Found, itemsOf } from "../engineering/add-in-lists.js";
import { readComplex, type Written } from "./notation.js";

export function complex(name: string): Parameter<Written> {
  return refine(text(name), readComplex);
}

/** The complex numbers in a value, a range or an array. Empty text is passed over. */
export function complexes(name: string): Parameter<Found<Written>[]> {
  return itemsOf<Written>(name, (value) => {
    if (typeof value === "number") return { re: value, im: 0, unit: undefined };
    return value === "" ? undefined : readComplex(value);
  });
}

/** The same after a function's first argument, where an empty cell on its own is 0. */
export function furtherComplexes(name: string): Parameter<Found<Written>[]> {
  const list = complexes(name);
  return {
    ...list,
    accept: (argument, context) =>
      list.accept(argument instanceof Area && argument.isCell ? (argument.at(0, 0) ?? 0) : argument, context),
  };
}

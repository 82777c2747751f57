import { type Parameter, refine, text } from "../../engine/index.js";
import { itemsOf } from "../engineering/add-in-lists.js";
import { readComplex, type Written } from "./notation.js";

export function complex(name: string): Parameter<Written> {
  return refine(text(name), readComplex);
}

/** The complex numbers in a value, a range or an array. Empty text is passed over. */
export function complexes(name: string): Parameter<Written[]> {
  return itemsOf<Written>(name, (value) => {
    if (typeof value === "number") return { re: value, im: 0, unit: undefined };
    return value === "" ? undefined : readComplex(value);
  });
}

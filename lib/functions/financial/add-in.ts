/** The habits of the functions that began as add-ins. */

import {
  Area,
  define,
  defaulted,
  type FunctionDefinition,
  type Parameter,
  required,
  type Result,
} from "../../engine/index.js";
import { toNumber } from "../../engine/values/coerce.js";
import { INVALID_ARGUMENT, INVALID_PARAMETER, isError } from "../../model/value.js";

/** A required argument left blank, or a result that is not finite, is `Err:502`; a wrong count is `Err:504`. */
export const defineAddIn: typeof define = (declaration): FunctionDefinition => {
  const compute = declaration.compute as (...args: unknown[]) => Result;
  return {
    ...declaration,
    wrongCount: INVALID_PARAMETER,
    params: declaration.params.map((parameter) =>
      "accept" in parameter && !parameter.whenBlank ? required(parameter) : parameter,
    ),
    compute: (...args: unknown[]) => {
      const result = compute(...args);
      return typeof result === "number" && !Number.isFinite(result) ? INVALID_ARGUMENT : result;
    },
  };
};

/** An optional number: never a range or an array, absent if it is empty text, and `Err:502` for whatever is wrong. */
export function addInOption(
  name: string,
  usual: number,
  isValid: (value: number) => boolean = () => true,
): Parameter<number> {
  const accept: Parameter<number>["accept"] = (argument, context) => {
    const value = argument instanceof Area && argument.isCell ? argument.at(0, 0) : argument;
    if (isError(value)) return value;
    if (value === "") return usual;
    if (typeof value === "object" && value !== null) return INVALID_ARGUMENT;
    const converted = toNumber(value, context);
    return !isError(converted) && isValid(converted) ? converted : INVALID_ARGUMENT;
  };
  return defaulted({ name, passing: "operand", accept }, usual);
}

import { Area, AreaList, defaulted, Matrix, numberIfAny, type Parameter } from "../../engine/index.js";
import { INVALID_ARGUMENT, isError } from "../../model/value.js";

/** An add-in's optional number, with its usual value. A range or an array is `Err:502`, even in an array formula. */
export function addInOption(
  name: string,
  usual: number,
  isValid: (value: number) => boolean = () => true,
): Parameter<number> {
  const single = numberIfAny(name);
  const accept: Parameter<number>["accept"] = (argument, context) => {
    const value = argument instanceof Area && argument.isCell ? argument.at(0, 0) : argument;
    if (value instanceof Area || value instanceof AreaList || value instanceof Matrix) return INVALID_ARGUMENT;
    const converted = isError(value) ? value : (single.accept(value, context) ?? usual);
    return isError(converted) || isValid(converted) ? converted : INVALID_ARGUMENT;
  };
  return defaulted({ name, passing: "operand", accept }, usual);
}

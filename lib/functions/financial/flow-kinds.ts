/** Parameters that take a series of cash flows. Calc reads them in a different order for each kind of function. */

import {
  Area,
  AreaList,
  asNumbers,
  eachFilled,
  Matrix,
  operand,
  type Parameter,
  type Reading,
  refine,
  type Repeated,
  sequenceOf,
} from "../../engine/index.js";
import { type CellError, INVALID_ARGUMENT, INVALID_PARAMETER, isError } from "../../model/value.js";

function numbersByRow(area: Area): number[] | CellError {
  const found: [row: number, value: number][] = [];
  const error = eachFilled(area, (value, row) => {
    if (typeof value === "number") found.push([row, value]);
    return isError(value) ? value : undefined;
  });
  if (area.columns > 1) found.sort((a, b) => a[0] - b[0]);
  return error ?? found.map(([, value]) => value);
}

const rangesByRow: Reading<number[]> = (operands, rules, context) => {
  const flows: number[] = [];
  for (const part of operands.flatMap((each) => (each instanceof AreaList ? each.areas : each))) {
    const numbers = part instanceof Area ? numbersByRow(part) : asNumbers([part], rules, context);
    if (isError(numbers)) return numbers;
    for (const flow of numbers) flows.push(flow);
  }
  return flows;
};

/** Any number of arguments. A range is read by rows, without its text; an array by columns, and must hold no text. */
export function flowArguments(name: string): Repeated<number[]> {
  return sequenceOf(name, rangesByRow, { textInRange: INVALID_ARGUMENT });
}

/** The numbers of one array or of a range of several cells, by columns. */
export function flowRange(name: string): Parameter<number[]> {
  return refine(operand(name), (values, context) =>
    values instanceof Matrix || (values instanceof Area && !values.isCell)
      ? asNumbers([values], {}, context)
      : INVALID_PARAMETER,
  );
}

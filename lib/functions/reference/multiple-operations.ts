import { type Area, define, optional, type Parameter, reference, where } from "../../engine/index.js";
import { INVALID_PARAMETER, type Scalar } from "../../model/value.js";

function cell(name: string): Parameter<Area> {
  return where(reference(name), (area) => area.isCell, INVALID_PARAMETER);
}

function valueOf({ cells, sheet, top, left }: Area): Scalar {
  return cells.valueAt(sheet, top, left);
}

export const MULTIPLE_OPERATIONS = define({
  name: "MULTIPLE.OPERATIONS",
  summary: "What a formula cell would give if one or two input cells held the values of others.",
  params: [
    cell("formula"),
    cell("input"),
    cell("replacement"),
    optional(cell("second input")),
    optional(cell("second replacement")),
  ],
  wrongCount: INVALID_PARAMETER,
  exampleCells: [[2, "=A1*10", 7]],
  examples: [["=MULTIPLE.OPERATIONS(B1;A1;C1)", 70]],
  compute: (target, input, replacement, secondInput, secondReplacement, context) => {
    if (secondInput && !secondReplacement) return INVALID_PARAMETER;
    if (target.sheet.cellAt(target.top, target.left) >= 0) return valueOf(target);
    const changes: [Area, Scalar][] = [[input, valueOf(replacement)]];
    if (secondInput && secondReplacement) changes.push([secondInput, valueOf(secondReplacement)]);
    return context.whatIf(target, changes);
  },
});

import type { Scalar } from "../../model/value.js";
import { Area, AreaList } from "./area.js";
import type { Matrix } from "./matrix.js";

/** Anything that an expression can give. */
export type Operand = Scalar | Matrix | Area | AreaList;

/** An operand once its references have been read. */
export type Value = Scalar | Matrix;

/** The areas of a reference; undefined for anything else. */
export function areasOf(operand: Operand): readonly Area[] | undefined {
  if (operand instanceof Area) return [operand];
  return operand instanceof AreaList ? operand.areas : undefined;
}

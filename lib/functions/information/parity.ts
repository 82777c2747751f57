import { define, type FunctionDefinition, refine, scalar } from "../../engine/index.js";
import { INVALID_PARAMETER } from "../../model/value.js";
import { approxFloor } from "../../numeric/approximate.js";

function parityTest(name: string, parity: "even" | "odd"): FunctionDefinition {
  const remainder = parity === "even" ? 0 : 1;
  return define({
    name,
    summary: `Whether the whole part of a number is ${parity}.`,
    params: [refine(scalar("number"), (value) => (typeof value === "number" ? value : INVALID_PARAMETER))],
    format: "boolean",
    examples: [[`=${name}(-3.7)`, parity === "odd"]],
    compute: (value) => approxFloor(Math.abs(value)) % 2 === remainder,
  });
}

export const ISEVEN = parityTest("ISEVEN", "even");
export const ISODD = parityTest("ISODD", "odd");
export const ISEVEN_ADD = { ...parityTest("ISEVEN_ADD", "even"), stored: "ISEVEN" };
export const ISODD_ADD = { ...parityTest("ISODD_ADD", "odd"), stored: "ISODD" };

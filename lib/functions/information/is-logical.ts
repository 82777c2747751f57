import { compileCall } from "../../engine/compile/call.js";
import { fixedFormat, withFormat } from "../../engine/compile/result-format.js";
import { define, type FunctionDefinition, shownValue } from "../../engine/index.js";
import { askedOfCell, holdsLogical } from "./cell-question.js";

const ofValue = define({
  name: "ISLOGICAL",
  summary: "Whether a value is a number that shows as TRUE or FALSE.",
  params: [shownValue("value")],
  examples: [
    ["=ISLOGICAL(1=2)", true],
    ["=ISLOGICAL(1)", false],
  ],
  compute: ({ value, format }) => typeof value === "number" && format.category === "boolean",
});

const ofCells = define({
  ...ofValue,
  params: [askedOfCell("value", { ofCell: holdsLogical, ofValue: () => false })],
  compute: (isLogical) => isLogical,
});

/** A computed array has one format, but each cell of a range has its own. */
export const ISLOGICAL: FunctionDefinition = {
  ...ofValue,
  compile: (args, scope) => {
    const isRange = args[0].kind === "reference" || (args[0].kind === "name" && scope.inArray);
    const code = compileCall(isRange ? ofCells : ofValue, args, scope);
    return scope.tracksFormat ? withFormat(code, fixedFormat("boolean")) : code;
  },
};

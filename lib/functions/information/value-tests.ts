import { define, type FunctionDefinition, scalarOrError } from "../../engine/index.js";
import { isError, NOT_AVAILABLE, type Scalar } from "../../model/value.js";
import { askedOfCell } from "./cell-question.js";

function valueTest(
  description: Pick<FunctionDefinition, "name" | "summary" | "examples">,
  holds: (value: Scalar) => boolean,
): FunctionDefinition {
  return define({ ...description, params: [scalarOrError("value")], format: "boolean", compute: holds });
}

export const ISERROR = valueTest(
  { name: "ISERROR", summary: "Whether a value is an error of any kind.", examples: [["=ISERROR(1/0)", true]] },
  isError,
);

export const ISERR = valueTest(
  { name: "ISERR", summary: "Whether a value is an error other than #N/A.", examples: [["=ISERR(NA())", false]] },
  (value) => isError(value) && value !== NOT_AVAILABLE,
);

export const ISNA = valueTest(
  { name: "ISNA", summary: "Whether a value is the error #N/A.", examples: [["=ISNA(NA())", true]] },
  (value) => value === NOT_AVAILABLE,
);

export const ISNUMBER = define({
  name: "ISNUMBER",
  summary: "Whether a value is a number, as dates, times and logical values are.",
  params: [
    askedOfCell("value", {
      // Even within a range, a formula that only points at an empty cell is no number.
      ofCell: (sheet, row, column, { cells }) => typeof cells.valueAt(sheet, row, column) === "number",
      ofValue: (value) => typeof value === "number",
    }),
  ],
  format: "boolean",
  examples: [['=ISNUMBER("3")', false]],
  compute: (isNumber) => isNumber,
});

export const ISTEXT = valueTest(
  { name: "ISTEXT", summary: "Whether a value is a text.", examples: [['=ISTEXT("3")', true]] },
  (value) => typeof value === "string",
);

export const ISNONTEXT = valueTest(
  { name: "ISNONTEXT", summary: "Whether a value is anything but a text.", examples: [["=ISNONTEXT(3)", true]] },
  (value) => typeof value !== "string",
);

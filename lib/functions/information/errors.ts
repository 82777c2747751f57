import { define, scalarOrError } from "../../engine/index.js";
import {
  DIV_BY_ZERO,
  isError,
  NAME_ERROR,
  NO_INTERSECTION,
  NOT_AVAILABLE,
  NUMBER_ERROR,
  REFERENCE_ERROR,
  type Scalar,
  VALUE_ERROR,
} from "../../model/value.js";

export const NA = define({
  name: "NA",
  summary: "The error #N/A, which stands for a value that is not available.",
  params: [],
  examples: [["=NA()", "#N/A"]],
  compute: () => NOT_AVAILABLE,
});

export const ERRORTYPE = define({
  name: "ERRORTYPE",
  stored: "ORG.OPENOFFICE.ERRORTYPE",
  summary: "Calc's number for an error; #N/A for anything else.",
  params: [scalarOrError("error")],
  examples: [["=ERRORTYPE(1/0)", 532]],
  compute: (value) => (isError(value) ? value.code : NOT_AVAILABLE),
});

const STANDARD_ERRORS: readonly Scalar[] = [
  NO_INTERSECTION,
  DIV_BY_ZERO,
  VALUE_ERROR,
  REFERENCE_ERROR,
  NAME_ERROR,
  NUMBER_ERROR,
  NOT_AVAILABLE,
];

export const ERROR_TYPE = define({
  name: "ERROR.TYPE",
  summary: "1 to 7 for #NULL!, #DIV/0!, #VALUE!, #REF!, #NAME?, #NUM! and #N/A; #N/A for anything else.",
  params: [scalarOrError("error")],
  examples: [["=ERROR.TYPE(1/0)", 2]],
  compute: (value) => STANDARD_ERRORS.indexOf(value) + 1 || NOT_AVAILABLE,
});

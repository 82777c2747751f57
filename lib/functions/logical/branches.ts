import {
  branch,
  deferringErrors,
  define,
  floored,
  logical,
  MISSING_BRANCH,
  optional,
  repeated,
  repeatedGroup,
  required,
  scalar,
  scalarOrError,
} from "../../engine/index.js";
import { toNumber, toText } from "../../engine/values/coerce.js";
import { valuesEqual } from "../../engine/values/compare.js";
import { INVALID_ARGUMENT, isError, MISSING_ARGUMENT, NOT_AVAILABLE } from "../../model/value.js";

export const IF = define({
  name: "IF",
  summary: "One of two values, chosen by a test. Only the chosen one is computed.",
  params: [logical("test"), optional(branch("then")), optional(branch("otherwise"))],
  format: "boolean",
  examples: [
    ['=IF(2>1;"yes";"no")', "yes"],
    ["=IF(0;1/0)", false],
  ],
  compute: (test, then, otherwise) => (test ? (then ?? true) : (otherwise ?? MISSING_BRANCH)),
});

export const IFERROR = define({
  name: "IFERROR",
  summary: "A value, or a fallback if the value is an error.",
  params: [required(scalarOrError("value"), MISSING_ARGUMENT), branch("fallback")],
  examples: [['=IFERROR(1/0;"none")', "none"]],
  compute: (value, fallback) => (isError(value) ? fallback : value),
});

export const IFNA = define({
  name: "IFNA",
  summary: "A value, or a fallback if the value is #N/A. Other errors pass through.",
  params: [required(scalarOrError("value"), MISSING_ARGUMENT), branch("fallback")],
  examples: [
    ["=IFNA(#N/A;0)", 0],
    ["=IFNA(1/0;0)", "#DIV/0!"],
  ],
  compute: (value, fallback) => (value === NOT_AVAILABLE ? fallback : value),
});

export const IFS = define({
  name: "IFS",
  stored: "COM.MICROSOFT.IFS",
  summary: "The value that follows the first test to hold; #N/A if none does.",
  params: [repeatedGroup([deferringErrors(logical("test")), optional(branch("value"))])],
  examples: [['=IFS(1>2;"a";2>1;"b")', "b"]],
  compute: (cases) => {
    for (let index = 0; index < cases.length; index++) {
      const [test, value] = cases[index];
      if (index > 0 && !value) break;
      if (isError(test)) return test;
      if (test) return value ?? MISSING_ARGUMENT;
    }
    return NOT_AVAILABLE;
  },
});

export const SWITCH = define({
  name: "SWITCH",
  stored: "COM.MICROSOFT.SWITCH",
  summary: "The result that follows the first candidate equal to a value. A last candidate on its own is the default.",
  params: [scalar("value"), repeatedGroup([scalarOrError("candidate"), optional(branch("result"))])],
  examples: [
    ['=SWITCH(2;1;"one";2;"two")', "two"],
    ['=SWITCH(9;1;"one";"many")', "many"],
  ],
  compute: (value, cases, context) => {
    if (!cases[0][1]) return MISSING_ARGUMENT;
    for (const [candidate, result] of cases) {
      // Calc takes an error for 0 or "", and passes it on only if that is a match.
      if (!result || (isError(candidate) && !value)) return candidate;
      // The candidate is converted to the value's type, and an empty value is a text.
      const converted = typeof value === "number" ? toNumber(candidate, context) : toText(candidate, context);
      if (!isError(converted) && valuesEqual(value ?? "", converted, false)) return result;
    }
    return NOT_AVAILABLE;
  },
});

export const CHOOSE = define({
  name: "CHOOSE",
  summary: "The value at a position in a list, counted from 1.",
  params: [floored("position"), repeated(branch("value"), 0)],
  examples: [['=CHOOSE(2;"a";"b";"c")', "b"]],
  compute: (position, values) => values[position - 1] ?? INVALID_ARGUMENT,
});

import { define, type FunctionDefinition, logical, sequenceOf } from "../../engine/index.js";
import { VALUE_ERROR } from "../../model/value.js";
import { asTally } from "./tally.js";

function connective(
  description: Pick<FunctionDefinition, "name" | "summary" | "examples">,
  holds: (truths: number, all: number) => boolean,
): FunctionDefinition {
  return define({
    ...description,
    params: [sequenceOf("test", asTally)],
    format: "boolean",
    compute: ({ truths, all }) => (all === 0 ? VALUE_ERROR : holds(truths, all)),
  });
}

export const AND = connective(
  { name: "AND", summary: "Whether every test holds.", examples: [["=AND(1<2;2<3)", true]] },
  (truths, all) => truths === all,
);

export const OR = connective(
  { name: "OR", summary: "Whether any test holds.", examples: [["=OR(1>2;2>3)", false]] },
  (truths) => truths > 0,
);

export const XOR = connective(
  { name: "XOR", summary: "Whether an odd number of tests hold.", examples: [["=XOR(TRUE;TRUE;TRUE)", true]] },
  (truths) => truths % 2 === 1,
);

export const NOT = define({
  name: "NOT",
  summary: "Whether a test fails.",
  params: [logical("test")],
  format: "boolean",
  examples: [["=NOT(1>2)", true]],
  compute: (test) => !test,
});

export const TRUE = define({
  name: "TRUE",
  summary: "The logical value true, which counts as 1.",
  params: [],
  format: "boolean",
  examples: [["=TRUE()", true]],
  compute: () => true,
});

export const FALSE = define({
  name: "FALSE",
  summary: "The logical value false, which counts as 0.",
  params: [],
  format: "boolean",
  examples: [["=FALSE()", false]],
  compute: () => false,
});

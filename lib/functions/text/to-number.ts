import { define, scalar } from "../../engine/index.js";
import { textToNumber } from "../../format/read-number.js";
import { INVALID_ARGUMENT } from "../../model/value.js";

export const VALUE = define({
  name: "VALUE",
  summary: "The number that a text would be if it were typed into a cell.",
  params: [scalar("text")],
  examples: [['=VALUE("12.5%")', 0.125]],
  compute: (value, context) =>
    typeof value === "string" ? (textToNumber(value, context) ?? INVALID_ARGUMENT) : (value ?? 0),
});

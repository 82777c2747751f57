import { define, optional, scalar, text } from "../../engine/index.js";

export const HYPERLINK = define({
  name: "HYPERLINK",
  summary: "What a link shows: its label, or else its address. The link is never followed.",
  params: [text("address"), optional(scalar("label"))],
  examples: [['=HYPERLINK("#Sheet1.A1";"Top")', "Top"]],
  compute: (address, label) => (label === undefined ? address : (label ?? 0)),
});

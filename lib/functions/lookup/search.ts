import { define, floored, optional, text, where } from "../../engine/index.js";
import { patternFor } from "../../engine/matching/patterns/pattern-for.js";
import { VALUE_ERROR } from "../../model/value.js";

const start = optional(
  where(floored("start"), (position) => position >= 1),
  1,
);

export const SEARCH = define({
  name: "SEARCH",
  summary:
    "Where a text first occurs in another, ignoring case. Wildcards or regular expressions apply as the file sets.",
  params: [text("sought"), text("text"), start],
  examples: [['=SEARCH("N";"banana";4)', 5]],
  compute: (sought, within, from, { settings }) => {
    const found = from > within.length ? -1 : patternFor(sought, settings.patterns).find(within, from - 1);
    return found < 0 ? VALUE_ERROR : found + 1;
  },
});

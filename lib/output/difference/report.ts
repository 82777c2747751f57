import type { Difference } from "../../audit/diff/difference.js";
import { onDemand } from "../../vendor/on-demand.js";
import type { TextStyle } from "../verification/run.js";
import { oneLine } from "../wording.js";
import { detailOf, headingOf, summaryOf } from "./sentences.js";

/** The limit holds for each kind, so that many inputs do not hide the results. */
export function* differenceAsText(
  difference: Difference,
  { colour = false, limit = Infinity }: TextStyle,
): Generator<string> {
  const { bold, cyan, dim, green, red, yellow } = onDemand("picocolors").createColors(colour);
  const { changes } = difference;
  let ofKind = 0;
  for (const [index, change] of changes.entries()) {
    const { kind, action, ref, oldRef = "", firstCause } = change;
    if (++ofKind <= limit) {
      const place = oneLine(ref ?? oldRef);
      const paint = action === "added" ? green : action === "removed" ? red : kind === "result" ? cyan : yellow;
      yield `${firstCause ? bold(place) : place} ${paint(headingOf(change))}: ${oneLine(detailOf(change))}\n`;
    }
    if (changes[index + 1]?.kind === kind) continue;
    if (ofKind > limit) yield `${dim(`... and ${ofKind - limit} more; use -o FILE or a pipe to get all`)}\n`;
    ofKind = 0;
  }
  yield `${bold(summaryOf(difference))}\n`;
}

/** A change a line, since a million of them would not fit in one string. */
export function* differenceAsJson({ changes, unverified }: Difference): Generator<string> {
  yield `{"version":1,"same":${changes.length === 0}`;
  for (const [key, list] of Object.entries({ changes, unverified })) {
    yield `,"${key}":[`;
    for (const [index, entry] of list.entries()) yield `${index > 0 ? "," : ""}\n  ${JSON.stringify(entry)}`;
    yield "]";
  }
  yield "}\n";
}

import type { Unverified } from "../lib/index.js";
import { Exit } from "./exit.js";
import { displayName } from "./failure.js";
import type { WorkbookArguments } from "./options.js";
import { say } from "./terminal/messages.js";

const MOST_LINES = 50;
const MOST_RANGES_A_LINE = 8;

/** Joins cells that lie one below the other. They come in reading order. */
function joinDown(refs: readonly string[]): string[] {
  const runs: { first: string; last?: string }[] = [];
  const awaited = new Map<string, (typeof runs)[number]>();
  for (const ref of refs) {
    const [, sheet, column, row] = /^(.*\.)([A-Z]+)(\d+)$/s.exec(ref) ?? [];
    const run = awaited.get(ref) ?? { first: ref };
    if (awaited.delete(ref)) run.last = column + row;
    else runs.push(run);
    if (row !== undefined) awaited.set(sheet + column + (Number(row) + 1), run);
  }
  return runs.map(({ first, last }) => (last === undefined ? first : `${first}:${last}`));
}

function byReason(file: string, cells: readonly Unverified[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { ref, reason } of cells) {
    if (!groups.get(reason)?.push(ref)) groups.set(reason, [ref]);
  }
  let isCut = groups.size > MOST_LINES;
  const lines = [...groups].slice(0, MOST_LINES).map(([reason, refs]) => {
    const ranges = joinDown(refs);
    const more = ranges.length > MOST_RANGES_A_LINE ? ", ..." : "";
    isCut ||= more !== "";
    const count = refs.length > 1 ? ` (${refs.length} cells)` : "";
    return `${file}${ranges.slice(0, MOST_RANGES_A_LINE).join(", ")}${more} unverified: ${reason}${count}`;
  });
  if (isCut) lines.push(`${file} ${cells.length} cells are unverified in all; odscalc verify lists each`.trimStart());
  return lines;
}

/** Names the unverified cells on standard error, a line each or by reason if they are many, and gives the exit code. */
export function reportUnverified(
  path: string | undefined,
  cells: readonly Unverified[],
  args: Pick<WorkbookArguments, "allow-unverified" | "quiet">,
): Exit {
  const isAllowed = args["allow-unverified"];
  if (cells.length === 0 || (isAllowed && args.quiet)) return Exit.Done;
  const file = path === undefined ? "" : `${displayName(path)}:`;
  const lines =
    cells.length > MOST_LINES
      ? byReason(file, cells)
      : cells.map(({ ref, reason }) => `${file}${ref} unverified: ${reason}`);
  for (const line of lines) say(line, "yellow");
  return isAllowed ? Exit.Done : Exit.Unverified;
}

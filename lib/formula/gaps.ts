import type { TextPart } from "../model/formula.js";
import { isSimple } from "./moving-parts.js";
import { readReference } from "./reference.js";

const WORDS = /\[(?:[^\]']|'[^']*')*\]|"(?:[^"]|"")*"|[A-Z][A-Z\d.]*\(|[\d.]+/g;
const ONE_CELL = /^[^:]*\.\$?[A-Z]+\$?[1-9]\d*\]$/;

/** The constants and single cells of a simple formula that others could replace, where they are spelled as usual. */
export function gapsIn(text: string, row: number, column: number): TextPart[] {
  const gaps: TextPart[] = [];
  if (!isSimple(text)) return gaps;
  WORDS.lastIndex = 0;
  for (let match; (match = WORDS.exec(text));) {
    const [word] = match;
    const start = match.index;
    const end = start + word.length;
    if (word[0] === "[") {
      const cell = ONE_CELL.test(word) ? readReference(text, start + 1, true)?.from : undefined;
      if (!cell) continue;
      const [across, down] = [!cell.columnAbsolute, !cell.rowAbsolute];
      gaps.push(
        {
          kind: "column",
          start: cell.columnStart,
          end: cell.columnEnd,
          moves: across,
          value: cell.column - (across ? column : 0),
          isGap: true,
        },
        {
          kind: "row",
          start: cell.rowStart,
          end: cell.end,
          moves: down,
          value: cell.row - (down ? row : 0),
          isGap: true,
        },
      );
    } else if (word[0] === '"') {
      if (word.indexOf('"', 1) === word.length - 1)
        gaps.push({
          kind: "text",
          start: start + 1,
          end: end - 1,
          moves: false,
          value: word.slice(1, -1),
          isGap: true,
        });
    } else if (word[0] <= "9" && String(Number(word)) === word && !/[A-Z]/.test(text.charAt(end))) {
      gaps.push({ kind: "number", start, end, moves: false, value: Number(word), isGap: true });
    }
  }
  return gaps;
}

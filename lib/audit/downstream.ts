import type { Book } from "../engine/book.js";
import type { Position } from "../model/sheet.js";

/** For each formula cell, 1 if it reads one of some cells, directly or through others. */
export function downstreamOf({ editor, workbook }: Book, starts: readonly Position[]): Uint8Array {
  const isReached = new Uint8Array(workbook.formulaCells.end);
  if (starts.length === 0) return isReached;
  editor.dependents.walk(starts, (cell) => {
    const isNew = isReached[cell] === 0;
    isReached[cell] = 1;
    return isNew;
  });
  return isReached;
}

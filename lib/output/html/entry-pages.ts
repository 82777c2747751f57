import { type Annotation, isOneCell } from "./annotation.js";
import type { EntryPage, Kind, Look } from "./report-data.js";

/** The kinds that occur, in the order of the list. */
export function kindsAmong(annotations: readonly Annotation[]): Map<Look, Kind & { index: number }> {
  const kinds = new Map<Look, Kind & { index: number; count: number }>();
  annotations.forEach(({ look }, first) => {
    const kind = kinds.get(look);
    if (kind) kind.count++;
    else kinds.set(look, { ...look, count: 1, first, index: kinds.size });
  });
  return kinds;
}

export function entryPageOf(annotations: readonly Annotation[], kindOf: (look: Look) => number): EntryPage {
  const page: EntryPage = {
    kinds: [],
    firstCauses: [],
    sheets: [],
    rowSteps: [],
    columnSteps: [],
    sizes: {},
    remarks: {},
  };
  let last = { top: 0, left: 0 };
  annotations.forEach(({ look, place, isFirstCause, remark }, index) => {
    const { top, left } = place ?? last;
    page.kinds.push(kindOf(look));
    page.firstCauses.push(isFirstCause ? 1 : 0);
    page.sheets.push(place?.sheet ?? -1);
    page.rowSteps.push(top - last.top);
    page.columnSteps.push(left - last.left);
    if (place && !isOneCell(place)) page.sizes[index] = [place.bottom - top + 1, place.right - left + 1];
    if (remark) page.remarks[index] = remark;
    last = { top, left };
  });
  return page;
}

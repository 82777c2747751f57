import type { Context } from "../../context.js";
import { Line } from "../../recall/line.js";
import { Topic } from "../../recall/memory.js";
import type { Area } from "../../values/area.js";
import { firstAtLeast } from "../bisect.js";
import type { Vector } from "./vector.js";

/** The cells of a column of a range that are not empty, in order. */
export interface Filled {
  readonly count: number;
  /** How many at the start are texts that no formula gives. */
  readonly leadingTexts: number;
  at(index: number): number;
}

interface Listing {
  readonly rows: number[];
  /** Those of the rows that hold something other than a constant text. */
  readonly others: number[];
}

const LISTINGS = new Topic<Listing>();
const SHORTEST_WORTH_KEEPING = 16;

/** Looks at which cells exist, and computes none. */
function list({ sheet, left }: Area, top: number, end: number, context: Context): Listing {
  const listing: Listing = { rows: [], others: [] };
  for (let row = top; row < end; row++) {
    const id = sheet.cellAt(row, left);
    if (id === 0) continue;
    listing.rows.push(row);
    if (id < 0 || typeof context.workbook.constants.values.get(id) !== "string") listing.others.push(row);
  }
  return listing;
}

/** One listing of the sheet's whole column serves every range in it. */
function listingFor(area: Area, used: number, context: Context): Listing {
  const { memory } = context;
  const line = new Line(area.sheet, true, area.left);
  if (used < SHORTEST_WORTH_KEEPING || !memory.isPopular(LISTINGS, line, 1 + line.length / used)) {
    return list(area, area.top, area.top + used, context);
  }
  const slot = memory.slot(LISTINGS, line, () => list(area, 0, line.length, context));
  if (slot.weight < slot.value.rows.length) memory.grow(slot, slot.value.rows.length);
  return slot.value;
}

export function filledPositions({ grid, used }: Vector, context: Context): Filled {
  const { top } = grid as Area;
  const { rows, others } = listingFor(grid as Area, used, context);
  const first = firstAtLeast(rows, top);
  const firstOther = others[firstAtLeast(others, top)] ?? Infinity;
  return {
    count: firstAtLeast(rows, top + used) - first,
    leadingTexts: firstAtLeast(rows, Math.min(firstOther, top + used)) - first,
    at: (index) => rows[first + index] - top,
  };
}

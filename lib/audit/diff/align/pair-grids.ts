import { GAP_COST } from "./likeliest.js";
import { inverted, type Lines, type Pairing } from "./lines.js";
import { pairLines } from "./pair-lines.js";
import { allGaps } from "./stretch.js";

/** A sheet's cells, both ways. */
export interface Grid {
  readonly rows: Lines;
  readonly columns: Lines;
}

export type Direction = keyof Grid;
export type Pairings = Record<Direction, Pairing>;

const ACROSS = { rows: "columns", columns: "rows" } as const;
/** The share of the possible likeness at which no other start is tried. */
const GOOD_ENOUGH = 0.98;

/** The lines of both sides, with only the cells whose crossing lines are paired, in the same slots. */
export function comparable(before: Grid, after: Grid, direction: Direction, crossing: Pairing): [Lines, Lines] {
  const inverse = inverted(crossing, after[ACROSS[direction]].count);
  return [
    before[direction].rearranged((slot) => crossing[slot]),
    after[direction].rearranged((slot) => (inverse[slot] < 0 ? -1 : slot)),
  ];
}

function straight(before: Lines, after: Lines): Pairing {
  return new Int32Array(before.count).map((_, line) => (line < after.count ? line : -1));
}

function totalLikeness(before: Lines, after: Lines, pairing: Pairing): number {
  return pairing.reduce((sum, partner, line) => (partner < 0 ? sum : sum + before.likeness(line, after, partner)), 0);
}

function isSame(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/**
 * Rows can be compared only once columns are paired, and the reverse. So one direction is guessed, from contents alone
 * or as unchanged, and each is then worked out from the other. The best outcome of a few such starts is kept.
 */
export function pairGrids(before: Grid, after: Grid): Pairings {
  const unmoved = { rows: straight(before.rows, after.rows), columns: straight(before.columns, after.columns) };
  if (isSame(before.columns.signatures, after.columns.signatures)) return unmoved;
  const given = (direction: Direction, crossing: Pairing): Pairing =>
    pairLines(...comparable(before, after, direction, crossing));
  const likenessOf = ({ rows, columns }: Pairings): number =>
    totalLikeness(...comparable(before, after, "columns", rows), columns);
  const costOf = ({ rows, columns }: Pairings): number =>
    GAP_COST * (allGaps(rows, after.rows.count).length + allGaps(columns, after.columns.count).length);
  const possible = Math.min(...[before, after].map(({ rows }) => totalLikeness(rows, rows, straight(rows, rows))));

  let best = unmoved;
  let bestScore = likenessOf(best) - costOf(best);
  const tried: Record<Direction, Pairing[]> = { rows: [], columns: [] };
  for (const isSketched of [true, false]) {
    for (const first of ["columns", "rows"] as const) {
      const guess = isSketched ? pairLines(before[first].sketched(), after[first].sketched()) : unmoved[first];
      if (tried[first].some((earlier) => isSame(earlier, guess))) continue;
      tried[first].push(guess);
      const second = ACROSS[first];
      const found = { ...unmoved, [second]: given(second, guess) };
      found[first] = given(first, found[second]);
      if (!isSame(found[first], guess)) found[second] = given(second, found[first]);
      const likeness = likenessOf(found);
      const score = likeness - costOf(found);
      if (score > bestScore + 1e-7) [best, bestScore] = [found, score];
      if (likeness >= GOOD_ENOUGH * possible && possible > 1000) return best;
    }
  }
  return best;
}

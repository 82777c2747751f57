import { finite } from "../values/matrix.js";
import { Summary } from "../values/summary.js";
import { eachBlock } from "./blocks.js";
import type { Ranked } from "./rank-run.js";

/** A summary of numbers that come in any order. A sum snaps to zero by its last term, so that one is held back. */
export class Unordered {
  private readonly earlier = new Summary();
  private last = 0;
  private lastPlace = -1;

  add(value: number, place: number): void {
    if (value === 0 || place < this.lastPlace) return this.earlier.add(finite(value));
    if (this.lastPlace >= 0) this.earlier.add(finite(this.last));
    this.last = value;
    this.lastPlace = place;
  }

  merge(other: Unordered): void {
    this.earlier.merge(other.earlier);
    if (other.lastPlace >= 0) this.add(other.last, other.lastPlace);
  }

  addTo(summary: Summary): void {
    summary.merge(this.earlier);
    if (this.lastPlace >= 0) summary.add(finite(this.last));
  }
}

/** Adds the elements that stand from `start` up to `end` in a ranking's order. */
export type AddElements = (into: Unordered, start: number, end: number) => void;

const SMALLEST_BLOCK = 64;
const USES_BEFORE_BLOCKS = 3;
/** For each ranking: the products that have blocks, and those whose uses are counted. */
const MOST_KEPT = 32;
const MOST_COUNTED = 1024;

const rankings = new WeakMap<Ranked, { uses: Map<string, number>; kept: Map<string, RunTotals> }>();

/** Totals of blocks of a ranking, for a product that many formulas sum over different runs: `(day<=A2)*amount`. */
export class RunTotals {
  /** By their middles. */
  private readonly blocks = new Map<number, Unordered>();

  /** `product` names all but the comparison on this ranking. Undefined until it has come a few times. */
  static of(ranking: Ranked, product: string): RunTotals | undefined {
    let known = rankings.get(ranking);
    if (!known) rankings.set(ranking, (known = { uses: new Map(), kept: new Map() }));
    const { uses, kept } = known;
    if (kept.has(product) || kept.size >= MOST_KEPT) return kept.get(product);
    if (uses.size >= MOST_COUNTED) uses.clear();
    const count = (uses.get(product) ?? 0) + 1;
    uses.set(product, count);
    return count < USES_BEFORE_BLOCKS ? undefined : kept.set(product, new RunTotals()).get(product);
  }

  add(into: Unordered, start: number, end: number, addElements: AddElements, largest = Infinity): void {
    const addPart = (first: number, size: number, isBlock: boolean): void => {
      if (!isBlock) return addElements(into, first, first + size);
      let block = this.blocks.get(first + size / 2);
      if (!block) {
        this.add((block = new Unordered()), first, first + size, addElements, size - 1);
        this.blocks.set(first + size / 2, block);
      }
      into.merge(block);
    };
    eachBlock(start, end, SMALLEST_BLOCK, addPart, largest);
  }
}

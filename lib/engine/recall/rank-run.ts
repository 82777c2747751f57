import type { Condition } from "./condition.js";

/** Elements sorted by value. */
export interface Ranked {
  /** By element. */
  readonly ranks: Int32Array;
  /** The elements, by rank. */
  readonly order: Int32Array;
  /** By rank, where its elements start in `order`. */
  readonly starts: Int32Array;
}

/** The elements whose rank is from `low` up to, but not including, `high`; or all the others. */
export class RankRun implements Condition {
  readonly length: number;
  readonly weight = 1;

  constructor(
    readonly ranking: Ranked,
    readonly low: number,
    readonly high: number,
    readonly excludes: boolean,
  ) {
    this.length = ranking.ranks.length;
  }

  get size(): number {
    const { ranking, low, high } = this;
    const size = high > low ? ranking.starts[high] - ranking.starts[low] : 0;
    return this.excludes ? this.length - size : size;
  }

  get rankCount(): number {
    const count = this.high - this.low;
    return this.excludes ? this.ranking.starts.length - 1 - count : count;
  }

  get isInOrder(): boolean {
    return !this.excludes && this.rankCount <= 1;
  }

  /** Where its elements stand in the ranking's order. */
  get stretches(): [start: number, end: number][] {
    const { ranking, low, high } = this;
    const [start, end] = high > low ? [ranking.starts[low], ranking.starts[high]] : [0, 0];
    return this.excludes
      ? [
          [0, start],
          [end, this.length],
        ]
      : [[start, end]];
  }

  admits(index: number): boolean {
    const rank = this.ranking.ranks[index];
    return (rank >= this.low && rank < this.high) !== this.excludes;
  }

  members(): Int32Array {
    const [first, second] = this.stretches.map(([start, end]) => this.ranking.order.subarray(start, end));
    if (!second) return first;
    const members = new Int32Array(first.length + second.length);
    members.set(first);
    members.set(second, first.length);
    return members;
  }

  /** What both admit, if that is one run. */
  overlap(other: Condition): RankRun | undefined {
    if (!(other instanceof RankRun) || other.ranking !== this.ranking || this.excludes || other.excludes)
      return undefined;
    return new RankRun(this.ranking, Math.max(this.low, other.low), Math.min(this.high, other.high), false);
  }
}

import { countBelow, type Sorted } from "./order.js";

/** Numbers that stay in ascending order as they come and go. */
export class SortedNumbers {
  private buffer: Float64Array;
  private count: number;

  constructor(numbers: readonly number[]) {
    this.buffer = Float64Array.from(numbers).sort();
    this.count = numbers.length;
  }

  /** Good until the next change. */
  get sorted(): Sorted {
    return this.buffer.subarray(0, this.count);
  }

  add(value: number): void {
    if (this.count === this.buffer.length) {
      const larger = new Float64Array(Math.ceil(this.count * 1.5) + 1);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    const at = countBelow(this.sorted, value, true);
    this.buffer.copyWithin(at + 1, at, this.count++)[at] = value;
  }

  remove(value: number): void {
    const after = countBelow(this.sorted, value, true);
    this.buffer.copyWithin(after - 1, after, this.count--);
  }
}

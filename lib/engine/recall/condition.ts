/** The elements of an array for which a comparison holds. Indexes count row by row, over the distinct rows. */
export interface Condition {
  /** How many elements the distinct rows have. */
  readonly length: number;
  /** How many it admits; all, where that is not known without a look at each. */
  readonly size: number;
  /** How many values it may come to keep in memory. */
  readonly weight: number;
  /** Whether `members` are in ascending order. */
  readonly isInOrder: boolean;
  admits(index: number): boolean;
  /** The array must not be changed. */
  members(): Int32Array;
}

/** A comparison that is made only for the elements that are asked about, until that has been as many as all. */
export class Tested implements Condition {
  readonly isInOrder = true;
  private asked = 0;
  private verdicts: Uint8Array | undefined;

  constructor(
    readonly length: number,
    private readonly holds: (index: number) => boolean,
    private known?: Int32Array,
  ) {}

  get size(): number {
    return this.known?.length ?? this.length;
  }

  get weight(): number {
    return this.length;
  }

  admits(index: number): boolean {
    if (!this.verdicts && ++this.asked > this.length) this.layOut(this.members());
    return this.verdicts ? this.verdicts[index] === 1 : this.holds(index);
  }

  members(): Int32Array {
    if (this.known) return this.known;
    const members = new Int32Array(this.length);
    let count = 0;
    for (let index = 0; index < this.length; index++) if (this.holds(index)) members[count++] = index;
    this.layOut((this.known = members.subarray(0, count)));
    return this.known;
  }

  private layOut(members: Int32Array): void {
    const verdicts = (this.verdicts ??= new Uint8Array(this.length));
    for (let at = 0; at < members.length; at++) verdicts[members[at]] = 1;
  }
}

/** A condition on a single column, repeated across. */
export class Widened implements Condition {
  readonly length: number;
  readonly isInOrder: boolean;

  constructor(
    private readonly narrow: Condition,
    private readonly columns: number,
  ) {
    this.length = narrow.length * columns;
    this.isInOrder = narrow.isInOrder;
  }

  get size(): number {
    return this.narrow.size * this.columns;
  }

  get weight(): number {
    return this.narrow.weight;
  }

  admits(index: number): boolean {
    return this.narrow.admits(Math.floor(index / this.columns));
  }

  members(): Int32Array {
    const { columns } = this;
    const rows = this.narrow.members();
    const members = new Int32Array(rows.length * columns);
    for (let at = 0; at < members.length; at++) members[at] = rows[Math.floor(at / columns)] * columns + (at % columns);
    return members;
  }
}

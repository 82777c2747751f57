import { withRoom } from "./growth.js";
import { firstWhere } from "./runs.js";

const FIELDS = 5;

/** Rectangles that each carry a number, added in reading order. */
export class Patches {
  /** Top, bottom, left, right and value of each. */
  private fields = new Int32Array(0);
  private count = 0;

  add(row: number, rows: number, column: number, columns: number, value: number): void {
    const at = this.count++ * FIELDS;
    const fields = (this.fields = withRoom(this.fields, at + FIELDS));
    fields[at] = row;
    fields[at + 1] = row + rows - 1;
    fields[at + 2] = column;
    fields[at + 3] = column + columns - 1;
    fields[at + 4] = value;
  }

  at(row: number, column: number): number | undefined {
    const { fields, count } = this;
    const endsAfter = (at: number): boolean => fields[at + 1] >= row && (fields[at] > row || fields[at + 3] >= column);
    const at = firstWhere(count, (index) => endsAfter(index * FIELDS)) * FIELDS;
    return at < count * FIELDS && fields[at] <= row && fields[at + 2] <= column ? fields[at + 4] : undefined;
  }
}

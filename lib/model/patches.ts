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
    const first = firstWhere(count, (index) => fields[index * FIELDS + 1] >= row);
    for (let at = first * FIELDS; at < count * FIELDS && fields[at] <= row; at += FIELDS) {
      if (fields[at + 2] <= column && column <= fields[at + 3]) return fields[at + 4];
    }
    return undefined;
  }
}

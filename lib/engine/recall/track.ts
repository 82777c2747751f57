import type { SheetRange } from "../../model/sheet.js";
import type { Scalar } from "../../model/value.js";
import { Area } from "../values/area.js";
import { Line } from "./line.js";

const SHORTEST = 32;

/** Whether a range lies along one row or column, and is long enough to be worth not reading again. */
export function isLongLine(operand: unknown, shortest = SHORTEST): operand is Area {
  return (
    operand instanceof Area &&
    (operand.rows === 1 || operand.columns === 1) &&
    operand.rows * operand.columns >= shortest
  );
}

/** Long lines of one shape, read side by side. Positions are those of the first, along its row or column. */
export class Track {
  readonly isColumn: boolean;
  readonly start: number;
  readonly end: number;

  private constructor(readonly areas: readonly Area[]) {
    const [{ top, left, rows, columns }] = areas;
    this.isColumn = columns === 1;
    this.start = this.isColumn ? top : left;
    this.end = this.start + rows * columns;
  }

  static of(operands: readonly unknown[]): Track | undefined {
    const first = operands[0];
    if (!isLongLine(first)) return undefined;
    for (const other of operands)
      if (!(other instanceof Area) || other.rows !== first.rows || other.columns !== first.columns) return undefined;
    return new Track(operands as readonly Area[]);
  }

  get lines(): Line[] {
    return this.areas.map((area) => new Line(area.sheet, this.isColumn, this.indexOf(area)));
  }

  /** No cell of the track from this position on is filled. */
  get filledEnd(): number {
    let longest = 0;
    for (const { distinctRows, sheet, left } of this.areas)
      longest = Math.max(longest, this.isColumn ? distinctRows : sheet.columns.length - left);
    return Math.min(this.end, this.start + longest);
  }

  /** A name for a slot, which few other tracks share. It is no real range, so the slot needs `sources`. */
  nameAt(position: number): SheetRange {
    const { areas } = this;
    const [left, right] = [this.indexOf(areas[0]), this.indexOf(areas[areas.length - 1])];
    return this.isColumn
      ? { sheet: areas[0].sheet, top: position, bottom: -1, left, right }
      : { sheet: areas[0].sheet, top: left, bottom: right, left: position, right: -1 };
  }

  /** Whether each position stands for the same cells in both. */
  isInStepWith(other: Track): boolean {
    const shift = other.start - this.start;
    const down = this.isColumn ? shift : 0;
    return (
      other.isColumn === this.isColumn &&
      other.areas.length === this.areas.length &&
      this.areas.every(({ sheet, top, left }, index) => {
        const area = other.areas[index];
        return area.sheet === sheet && area.top === top + down && area.left === left + shift - down;
      })
    );
  }

  /** A cell of one of the lines, which may lie before or after the range. */
  contentAt(line: number, position: number): Scalar {
    const area = this.areas[line];
    return this.isColumn ? area.at(position - this.start, 0) : area.at(0, position - this.start);
  }

  /** The same cell as a copy of the range holds it. */
  valueAt(line: number, position: number): Scalar {
    const { cells, sheet, top, left } = this.areas[line];
    const offset = position - this.start;
    return this.isColumn ? cells.valueAt(sheet, top + offset, left) : cells.valueAt(sheet, top, left + offset);
  }

  private indexOf({ top, left }: Area): number {
    return this.isColumn ? left : top;
  }
}

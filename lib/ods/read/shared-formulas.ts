import { fillKey, movingParts } from "../../formula/moving-parts.js";
import type { FormulaTable } from "../../model/cell-table.js";
import type { Dialect, Formula } from "../../model/formula.js";
import { limitExceeded, type Limits } from "../../model/limits.js";
import type { Tag } from "../xml/tag.js";
import { FillPattern } from "./fill-pattern.js";
import { splitFormula } from "./formula-text.js";

interface Known {
  readonly id: number;
  /** Made once the formula has turned up twice. */
  pattern?: FillPattern;
}

/** A longer formula is shared only by identical texts, so that the reader never tokenizes a flood. */
const LONGEST_FILLED = 2 ** 16;

/** Gives all cells of one sheet that were filled from one formula the same `Formula`. */
export class SharedFormulas {
  private readonly byKey = new Map<string, Known>();
  private readonly lastInColumn: (Known | undefined)[] = [];
  private last: Known | undefined;
  /** Where in the document `recognise` last looked, and what it found. */
  private triedAt = -1;
  private recognised: Known | undefined;

  constructor(
    private readonly table: FormulaTable,
    private readonly sheet: number,
    private readonly usualDialect: Dialect,
    private readonly limits: Limits,
  ) {}

  /**
   * Where the attribute's value that starts at `at` ends, if it is filled from the cell above or the one before. Else
   * -1. Such a value needs no other check.
   */
  recognise(tag: Tag, at: number, row: number, column: number): number {
    while (this.lastInColumn.length <= column) this.lastInColumn.push(undefined);
    let known = this.lastInColumn[column];
    let end = known?.pattern?.endOf(tag, at, row, column) ?? -1;
    if (end < 0) end = (known = this.last)?.pattern?.endOf(tag, at, row, column) ?? -1;
    this.triedAt = tag.base + at;
    this.recognised = end < 0 ? undefined : known;
    return end;
  }

  /** The position in the table's formulas of the one in attribute `index`. */
  share(tag: Tag, index: number, row: number, column: number): number {
    if (this.triedAt !== tag.base + tag.valueStarts[index]) this.recognise(tag, tag.valueStarts[index], row, column);
    const known = this.recognised ?? this.lookUp(tag, index, row, column);
    this.last = this.lastInColumn[column] = known;
    return known.id;
  }

  /** A formula for a repeated cell or an array area, whose references stay put. */
  pin(tag: Tag, index: number, row: number, column: number, array: Formula["array"]): number {
    const { dialect, text } = splitFormula(this.valueOf(tag, index), tag.scope, this.usualDialect);
    return this.table.addFormula({ text, dialect, sheet: this.sheet, row, column, moves: false, array });
  }

  private valueOf(tag: Tag, index: number): string {
    const value = tag.value(index);
    if (value.length > this.limits.textLength) throw limitExceeded(this.limits, "textLength", "a formula's text");
    return value;
  }

  private lookUp(tag: Tag, index: number, row: number, column: number): Known {
    const value = this.valueOf(tag, index);
    const { dialect, text } = splitFormula(value, tag.scope, this.usualDialect);
    const moving = text.length > LONGEST_FILLED ? undefined : movingParts(text, dialect, row, column);
    const parts = moving ?? [];
    const key = dialect + fillKey(text, parts);
    let known = this.byKey.get(key);
    if (known) {
      const written = tag.bytes.subarray(tag.valueStarts[index], tag.valueEnds[index] + 1);
      known.pattern ??= FillPattern.of(written, value.length, text.length, parts);
    } else {
      known = {
        id: this.table.addFormula({
          text,
          dialect,
          sheet: this.sheet,
          row,
          column,
          moves: moving !== undefined,
          array: undefined,
        }),
      };
      this.byKey.set(key, known);
    }
    return known;
  }
}

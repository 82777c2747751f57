import type { Book } from "../engine/book.js";
import { spellValue } from "../format/spell-value.js";
import { enter, type InputValue } from "../input/enter.js";
import { resolveCell } from "../input/reference.js";
import type { CellValue } from "../model/cell-value.js";
import type { Document } from "../ods/read/document.js";
import { writeDocument } from "../ods/write/document.js";
import { saveFile } from "./files.js";
import type { Pace } from "./pace.js";

/** Cells that keep their stored result, because it cannot be computed here. */
export interface Unverified {
  readonly ref: string;
  readonly reason: string;
}

export interface Recalculation {
  /** How many cells hold a formula. */
  readonly formulas: number;
  /** How many of them now differ from what the file stores. */
  readonly changed: number;
  readonly unverified: readonly Unverified[];
}

export interface Saved {
  /** What the user should know about the file that was written, a line each. */
  readonly warnings: readonly string[];
}

/** An open workbook. Formulas are computed when they are needed, and again only when what they read has changed. */
export class Workbook {
  /** @internal */
  constructor(
    private readonly book: Book,
    private readonly document: Document,
    private readonly pace: Pace,
  ) {}

  /** @internal For the API's functions that take a workbook. */
  static internalsOf({ book, document, pace }: Workbook): { book: Book; document: Document; pace: Pace } {
    return { book, document, pace };
  }

  /** One cell's value, by address or name. Computes only what that needs. */
  get(ref: string): CellValue {
    const { computed, context } = this.book;
    const { sheet, row, column } = resolveCell(this.book, ref);
    return spellValue(computed.shownAt(sheet, row, column), computed.typeAt(sheet, row, column), context.nullDate);
  }

  /** Changes one cell. A value that breaks the cell's validity rule is refused. */
  set(ref: string, value: InputValue): void {
    enter(this.book, ref, value);
  }

  /** Computes every formula. */
  async recalculate(): Promise<Recalculation> {
    const { book } = this;
    await this.pace.run("computing", book.computeAll());
    let formulas = 0;
    let changed = 0;
    for (let cell = 1; cell < book.workbook.formulaCells.end; cell++) {
      if (book.workbook.isInPlace(cell)) formulas++;
      if (book.computed.hasChanged(cell)) changed++;
    }
    const doubts = [...book.unverifiedCells(), ...book.outdatedPivotTables()];
    return {
      formulas,
      changed,
      unverified: doubts.map(({ range, reason }) => ({ ref: range.sheet.spell(range), reason })),
    };
  }

  /**
   * Recalculates, and writes the workbook in the form that it came in: to a path, which is replaced whole or not at
   * all, or piece by piece to a function, which is awaited.
   */
  async save(target: string | ((chunk: Uint8Array) => unknown)): Promise<Saved> {
    const { book, document, pace } = this;
    await pace.run("computing", book.computeAll());
    const { chunks, warnings } = await writeDocument(document, book.computed, book.context, pace.checkpoint("writing"));
    if (typeof target === "string") await saveFile(target, chunks);
    else for await (const chunk of chunks) await target(chunk);
    return { warnings };
  }

  /** The same as `save`, into memory. */
  async toBytes(): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    await this.save((chunk) => pieces.push(chunk));
    return Buffer.concat(pieces);
  }
}

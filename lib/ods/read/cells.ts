import { type Bounds, COLUMN_COUNT, ROW_COUNT } from "../../model/address.js";
import { ValueType } from "../../model/cell-table.js";
import { OdscalcError } from "../../model/failure.js";
import type { Formula } from "../../model/formula.js";
import type { Sheet } from "../../model/sheet.js";
import type { Scalar } from "../../model/value.js";
import type { ElementReader, Tag } from "../xml/tag.js";
import { holdsValue, Term } from "../xml/terms.js";
import { ArrayAreas } from "./array-areas.js";
import { countIn } from "./attribute-values.js";
import { CellValue } from "./cell-value.js";
import { inlineCharts } from "./inline-charts.js";
import { Paragraphs } from "./paragraphs.js";
import type { Reading } from "./reading.js";
import { SharedFormulas } from "./shared-formulas.js";

const NONE = -1;
/** Rough bytes of memory. */
const PATCH_SIZE = 32;
const MERGE_SIZE = 80;
const OWN_FORMULA_SIZE = 1000;

/** Reads the cells of one sheet, one after another, into the model. */
export class CellReader implements ElementReader {
  /** The style of each column, for cells that name none. */
  readonly columnStyles: number[] = [];
  private row = 0;
  private rows = 1;
  private rowStyle = NONE;
  private column = 0;
  private columns = 1;
  private style = 0;
  private formulaId = NONE;
  private readonly value: CellValue;
  private readonly paragraphs: Paragraphs;
  private readonly formulas: SharedFormulas;
  private readonly arrays = new ArrayAreas();
  /** Where the cell's value stands in the document; `valueStart` is 0 unless the cell is plain. */
  private valueStart = 0;
  private valueEnd = 0;
  private textStart = 0;
  private isEmptyElement = false;

  constructor(
    private readonly reading: Reading,
    private readonly sheet: Sheet,
  ) {
    const { workbook, limits, usualDialect } = reading;
    this.value = new CellValue(workbook.settings.nullDate);
    this.paragraphs = new Paragraphs(limits);
    this.formulas = new SharedFormulas(workbook.formulaCells, sheet.index, usualDialect, limits);
  }

  beginRow(row: number, rows: number, style: number | undefined): void {
    this.row = row;
    this.rows = rows;
    this.rowStyle = style ?? NONE;
    this.column = 0;
  }

  beginCell(tag: Tag): this {
    const { value, reading } = this;
    let formula = NONE;
    let isUnusual = false;
    let firstValue = NONE;
    let lastValue = NONE;
    let values = 0;
    this.columns = 1;
    this.style = this.rowStyle;
    value.reset();
    for (let index = 0; index < tag.count; index++) {
      const { term } = tag.names[index];
      if (holdsValue(term)) {
        value.take(term, tag, index);
        if (values++ === 0) firstValue = index;
        lastValue = index;
        if (term === Term.ExtendedValueType) reading.source.hasExtendedTypes = true;
      } else if (term === Term.Formula) formula = tag.valueEnds[index] > tag.valueStarts[index] ? index : NONE;
      else if (term === Term.StyleName) this.style = reading.styles.cellStyle(tag.value(index));
      else if (term === Term.ColumnsRepeated) this.columns = countIn(tag, index);
      else isUnusual = true;
    }
    this.formulaId = NONE;
    if (isUnusual) this.readRareAttributes(tag, formula);
    if (formula !== NONE && this.formulaId === NONE) {
      this.formulaId = this.isRepeated
        ? this.pin(tag, formula, undefined)
        : this.formulas.share(tag, formula, this.row, this.column);
    }
    const isComputed = formula !== NONE || this.arrays.at(this.row, this.column) !== undefined;
    this.paragraphs.reset(value.needsText(isComputed) || reading.samplesWanted > 0);
    this.valueStart = 0;
    if (isComputed && (values === 0 || lastValue - firstValue === values - 1))
      this.locateValue(tag, firstValue, lastValue);
    return this;
  }

  child(tag: Tag): ElementReader | undefined {
    if (tag.name.term === Term.Paragraph) {
      if (this.paragraphs.count === 0) this.textStart = tag.base + tag.start;
      return this.paragraphs.next();
    }
    const shapes = inlineCharts(tag, this.reading.source);
    if (shapes || this.paragraphs.count > 0) this.valueStart = 0;
    if (tag.name.canonical === "table:cell-range-source") this.reading.addLiveLink(tag.attribute("xlink:href"));
    return shapes;
  }

  end(start: number, end: number): void {
    const { value, paragraphs, row, column } = this;
    if (this.formulaId !== NONE && !this.isRepeated) {
      this.addSingleFormulaCell(this.formulaId, start, end);
    } else if (this.formulaId === NONE && row > this.arrays.bottom) {
      this.addConstants(value.constant(paragraphs), row, this.rows, column, this.columns);
    } else {
      this.addAmongArrays(start, end);
    }
    const characters = value.textLength(paragraphs);
    if (characters > 0) this.reading.countText(characters, this.rows * this.columns, end);
    if (this.reading.samplesWanted > 0) this.takeSample();
    this.column += this.columns;
  }

  /** An array area may reach into cells that the file leaves out or writes as one empty run. */
  completeArrays(): void {
    for (const { top, left, bottom, right, formulaId } of this.arrays.all) {
      for (let row = top; row <= bottom; row++) {
        for (let column = left; column <= right; column++) {
          if (this.sheet.cellAt(row, column) !== 0) continue;
          this.addFormulaCell(
            formulaId,
            null,
            ValueType.None,
            this.reading.workbook.styleAt(this.sheet, row, column),
            row,
            column,
          );
        }
      }
    }
  }

  private get isRepeated(): boolean {
    return this.columns > 1 || this.rows > 1;
  }

  private takeSample(): void {
    const { reading, paragraphs } = this;
    const value = this.value.constant(paragraphs);
    const shown = paragraphs.content;
    if (typeof value !== "number" || shown === "" || /^-?\d+$/.test(shown)) return;
    reading.samples.push({ value, shown, format: reading.workbook.styles[this.styleIn(this.column)].format });
    reading.samplesWanted--;
  }

  private readRareAttributes(tag: Tag, formula: number): void {
    const { sheet, row, column, reading } = this;
    const counts = new Map<Term, number>();
    for (let index = 0; index < tag.count; index++) {
      const { term } = tag.names[index];
      if (term >= Term.RowsSpanned && term <= Term.ArrayColumns) counts.set(term, countIn(tag, index));
      if (term !== Term.Validation || row >= ROW_COUNT || column >= COLUMN_COUNT) continue;
      const rule = reading.validations.get(tag.value(index));
      if (rule === undefined) continue;
      reading.keep(PATCH_SIZE);
      sheet.validations.add(row, Math.min(this.rows, ROW_COUNT), column, Math.min(this.columns, COLUMN_COUNT), rule);
    }
    const reach = (rows: Term, columns: Term): Bounds => ({
      top: row,
      left: column,
      bottom: Math.min(row + (counts.get(rows) ?? 1), ROW_COUNT) - 1,
      right: Math.min(column + (counts.get(columns) ?? 1), COLUMN_COUNT) - 1,
    });
    const merge = reach(Term.RowsSpanned, Term.ColumnsSpanned);
    if (merge.bottom > row || merge.right > column)
      this.addMerge(merge, !tag.isEmpty || this.value.type !== ValueType.None);
    if (formula === NONE || !(counts.has(Term.ArrayRows) || counts.has(Term.ArrayColumns))) return;
    this.checkRoom(row, column);
    const area = reach(Term.ArrayRows, Term.ArrayColumns);
    const size = { rows: area.bottom - row + 1, columns: area.right - column + 1 };
    reading.countRepeatedFormulas(size.rows * size.columns - 1);
    this.formulaId = this.pin(tag, formula, size);
    if (size.rows * size.columns > 1) this.arrays.add({ ...area, formulaId: this.formulaId });
  }

  /** In a repeated row, each row has the merge. That matters only where there is a value to spread. */
  private addMerge(merge: Bounds, isFilled: boolean): void {
    const times = isFilled && merge.top === merge.bottom ? Math.min(this.rows, ROW_COUNT - merge.top) : 1;
    this.reading.keep(times * MERGE_SIZE);
    for (let down = 0; down < times; down++)
      this.sheet.merges.push({ ...merge, top: merge.top + down, bottom: merge.bottom + down });
  }

  private pin(tag: Tag, formula: number, array: Formula["array"]): number {
    this.reading.keep(OWN_FORMULA_SIZE);
    return this.formulas.pin(tag, formula, this.row, this.column, array);
  }

  private locateValue(tag: Tag, first: number, last: number): void {
    const { source } = this.reading;
    if (!source.plainScope && tag.name.term === Term.Cell)
      [source.plainScope, source.plainTagName] = [tag.scope, tag.name.written];
    if (tag.scope !== source.plainScope || tag.name.written !== source.plainTagName) return;
    this.valueStart = tag.base + (first === NONE ? tag.attributesEnd : tag.starts[first]);
    this.valueEnd = tag.base + (first === NONE ? tag.attributesEnd : tag.valueEnds[last] + 1);
    this.isEmptyElement = tag.isEmpty;
  }

  private styleIn(column: number): number {
    return this.style !== NONE ? this.style : column < this.columnStyles.length ? this.columnStyles[column] : 0;
  }

  private checkRoom(bottom: number, right: number): void {
    if (bottom < ROW_COUNT && right < COLUMN_COUNT) return;
    const size = `${ROW_COUNT} rows and ${COLUMN_COUNT} columns`;
    throw new OdscalcError("limit-exceeded", `sheet ${this.sheet.name} has data beyond Calc's ${size}; split it`);
  }

  private addConstants(value: Scalar, row: number, rows: number, column: number, columns: number): void {
    const { sheet, reading } = this;
    if (value === null) {
      const isOwnStyle = this.style !== NONE && (columns > 1 || this.style !== this.columnStyles[column]);
      if (!isOwnStyle || row >= ROW_COUNT || column >= COLUMN_COUNT) return;
      reading.keep(PATCH_SIZE);
      return sheet.emptyCellStyles.add(
        row,
        Math.min(rows, ROW_COUNT),
        column,
        Math.min(columns, COLUMN_COUNT),
        this.style,
      );
    }
    reading.countCells(rows * columns);
    this.checkRoom(row + rows - 1, column + columns - 1);
    for (let at = column, id = 0; at < column + columns; at++) {
      const style = this.styleIn(at);
      if (at === column || style !== this.styleIn(at - 1)) {
        if (at > column) reading.keep(PATCH_SIZE);
        id = reading.workbook.constants.add(value, this.value.type, style);
      }
      sheet.place(row, at, id, rows);
    }
  }

  private addFormulaCell(
    formulaId: number,
    stored: Scalar,
    type: ValueType,
    style: number,
    row: number,
    column: number,
  ): number {
    const { formulaCells } = this.reading.workbook;
    this.reading.countCells(1);
    this.checkRoom(row, column);
    const cell = formulaCells.add(stored, type, style);
    formulaCells.locate(cell, formulaId, row, column);
    this.sheet.place(row, column, -cell);
    return cell;
  }

  private addSingleFormulaCell(formulaId: number, start: number, end: number): void {
    const { value, paragraphs } = this;
    const { source } = this.reading;
    const stored = value.result(paragraphs);
    const style = this.styleIn(this.column);
    const cell = this.addFormulaCell(formulaId, stored, value.type, style, this.row, this.column);
    if (value.currency !== undefined) source.currencies.set(style, value.currency);
    if (this.valueStart === 0) return;
    if (paragraphs.count > 0)
      source.addPlainCell(cell, this.valueStart, this.valueEnd, this.textStart, paragraphs.lastEnd);
    else source.addPlainCell(cell, this.valueStart, this.valueEnd, start, this.isEmptyElement ? end : start);
  }

  /** A repeated formula, or any cell in a row that an array area reaches. */
  private addAmongArrays(start: number, end: number): void {
    const { value, paragraphs, row, rows, column, columns } = this;
    const owner = this.formulaId === NONE ? this.arrays.at(row, column)?.formulaId : this.formulaId;
    if (owner !== undefined && !this.isRepeated) return this.addSingleFormulaCell(owner, start, end);
    const stored = owner === undefined ? value.constant(paragraphs) : value.result(paragraphs);
    if (this.formulaId === NONE) this.addConstants(stored, row, rows, column, columns);
    else this.reading.countRepeatedFormulas(rows * columns - 1);
    if (this.formulaId === NONE && stored === null) return;
    for (let down = row, isReached = true; down < row + rows && isReached; down++) {
      isReached = false;
      for (let across = column; across < column + columns; across++) {
        const formulaId = this.formulaId === NONE ? this.arrays.at(down, across)?.formulaId : this.formulaId;
        if (formulaId === undefined) continue;
        isReached = true;
        this.addFormulaCell(formulaId, stored, value.type, this.styleIn(across), down, across);
      }
    }
  }
}

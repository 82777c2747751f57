import type { NamespaceScope } from "../xml/namespaces.js";
import { holdsValue, Term } from "../xml/terms.js";
import type { WrittenCell, WrittenRow, WrittenTag } from "./row-layout.js";
import { prefixIn } from "./value-markup.js";

/** A cell's new value, as XML. */
export interface CellMarkup {
  readonly attributes: string;
  readonly paragraphs: string;
  /** Whether the old formula goes. A new one is then among the attributes. */
  readonly dropsFormula: boolean;
  /** Whether a cell that names no style must name the default one. */
  readonly needsStyle?: boolean;
}

/** The columns to change in each row, both in ascending order. */
export type RowChanges = ReadonlyMap<number, readonly number[]>;

export type MarkupAt = (row: number, column: number, scope: NamespaceScope) => CellMarkup;

const OF_THE_FORMULA = [Term.Formula, Term.ArrayRows, Term.ArrayColumns];

/** An element whose repeat is still open, so that equal neighbours can join. */
interface Run {
  readonly tag: WrittenTag;
  readonly attributes: WrittenTag["attributes"];
  readonly inside: string;
  count: number;
}

function spell({ tag, attributes, inside, count }: Run, repeat: Term): string {
  let texts = attributes.map(({ text }) => text);
  if (count !== tag.count) {
    const { prefix, declaration } = prefixIn(tag.scope, "table");
    const name = repeat === Term.RowsRepeated ? "number-rows-repeated" : "number-columns-repeated";
    texts = texts.filter((_, index) => attributes[index].term !== repeat);
    const isDeclared = texts.some((text) => text.startsWith(declaration));
    if (count > 1) texts.unshift(`${isDeclared ? "" : declaration} ${prefix}:${name}="${count}"`);
  }
  const start = `<${tag.name}${texts.join("")}${tag.trailingSpace}`;
  return tag.isEmpty && inside === "" ? `${start}/>` : `${start}>${inside}</${tag.name}>`;
}

function isSame(a: Run, b: Run): boolean {
  return (
    a.inside === b.inside &&
    a.attributes.length === b.attributes.length &&
    a.attributes.every(({ text }, index) => text === b.attributes[index].text)
  );
}

/** Cuts a run of rows or cells at the positions that change, and joins again what comes out the same. */
function* split(
  unchanged: Run,
  first: number,
  positions: Iterable<number>,
  changed: (position: number) => Run,
  repeat: Term,
): Generator<string> {
  function* pieces(): Generator<Run> {
    let next = first;
    for (const position of positions) {
      if (position > next) yield { ...unchanged, count: position - next };
      yield changed(position);
      next = position + 1;
    }
    if (next < first + unchanged.count) yield { ...unchanged, count: first + unchanged.count - next };
  }
  let open: Run | undefined;
  for (const piece of pieces()) {
    if (open && isSame(open, piece)) {
      open.count += piece.count;
    } else {
      if (open) yield spell(open, repeat);
      open = piece;
    }
  }
  if (open) yield spell(open, repeat);
}

function changeCell({ tag, around }: WrittenCell, markup: CellMarkup): Run {
  const goes = ({ term }: WrittenTag["attributes"][number]): boolean =>
    holdsValue(term) || (markup.dropsFormula && OF_THE_FORMULA.includes(term));
  const first = tag.attributes.findIndex(goes);
  const attributes = tag.attributes.filter((attribute) => !goes(attribute));
  attributes.splice(first < 0 ? attributes.length : first, 0, { term: Term.Value, text: markup.attributes });
  if (markup.needsStyle && !attributes.some(({ term }) => term === Term.StyleName)) {
    const { prefix, declaration } = prefixIn(tag.scope, "table");
    if (declaration === "") attributes.unshift({ term: Term.StyleName, text: ` ${prefix}:style-name="Default"` });
  }
  // White space between the old paragraphs goes with them.
  const rest = around.slice(1).filter((piece, index) => index === around.length - 2 || piece.trim() !== "");
  return { tag, attributes, inside: around[0] + markup.paragraphs + rest.join(""), count: 1 };
}

/** A row or a cell that the file does not have yet, named like its parent. */
function newTag(parentName: string, scope: NamespaceScope, local: string): WrittenTag {
  return {
    name: parentName.replace(/[^:]*$/, local),
    scope,
    attributes: [],
    trailingSpace: "",
    isEmpty: true,
    count: 1,
  };
}

function newCell({ name, scope }: WrittenTag): WrittenCell {
  return { before: "", tag: newTag(name, scope, "table-cell"), around: [""], inside: "" };
}

function insideOfRow(written: WrittenRow, row: number, columns: readonly number[], markupAt: MarkupAt): string {
  let inside = "";
  let column = 0;
  let done = 0;
  const add = (cell: WrittenCell, count: number): void => {
    const { tag } = cell;
    const from = done;
    while (done < columns.length && columns[done] < column + count) done++;
    const unchanged = { tag, attributes: tag.attributes, inside: cell.inside, count };
    const change = (at: number): Run => changeCell(cell, markupAt(row, at, tag.scope));
    inside +=
      cell.before + [...split(unchanged, column, columns.slice(from, done), change, Term.ColumnsRepeated)].join("");
    column += count;
  };
  for (const cell of written.cells) add(cell, cell.tag.count);
  if (done < columns.length) add(newCell(written.tag), columns[columns.length - 1] + 1 - column);
  return inside + written.after;
}

/** Writes a row element again. A repeat is split only where its rows or cells now differ. */
export function rewriteRow(
  written: WrittenRow,
  first: number,
  changes: RowChanges,
  markupAt: MarkupAt,
  count = written.tag.count,
): Iterable<string> {
  const { tag } = written;
  const rowWith = (row: number, columns: readonly number[]): Run => ({
    tag,
    attributes: tag.attributes,
    inside: insideOfRow(written, row, columns, markupAt),
    count: 1,
  });
  const change = (row: number): Run => rowWith(row, changes.get(row) ?? []);
  return split({ ...rowWith(first, []), count }, first, changes.keys(), change, Term.RowsRepeated);
}

/** Writes the rows from `first`, which is past the table's last, down to the last that changes. */
export function appendRows(
  table: { tagName: string; scope: NamespaceScope },
  first: number,
  changes: RowChanges,
  markupAt: MarkupAt,
): Iterable<string> {
  const tag = newTag(table.tagName, table.scope, "table-row");
  const last = [...changes.keys()].at(-1) as number;
  return rewriteRow({ tag, cells: [newCell(tag)], after: "" }, first, changes, markupAt, last + 1 - first);
}

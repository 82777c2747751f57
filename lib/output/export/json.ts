import type { ExportOptions } from "./options.js";
import type { Table } from "./table.js";

function* rowElements({ view, readers }: Table): Generator<string> {
  const json = readers.asJson();
  for (const row of view.rows) {
    let text = "[";
    for (let index = 0, width = view.widthOf(row); index < width; index++) {
      text += (index === 0 ? "" : ",") + view.read(row, view.columns[index], json);
    }
    yield `${text}]`;
  }
}

/** Spelled out, because an object would put keys such as `2024` first. */
function* recordElements(table: Table): Generator<string> {
  const { view, readers } = table;
  const { fields, rows } = table.header();
  const json = readers.asJson();
  const leads = fields.map(({ key }, index) => `${index === 0 ? "" : ","}${JSON.stringify(key)}:`);
  for (const row of rows) {
    let text = "{";
    for (let index = 0; index < fields.length; index++)
      text += leads[index] + view.read(row, fields[index].column, json);
    yield `${text}}`;
  }
}

function* cellElements(table: Table): Generator<string> {
  for (const cell of table.cells()) yield JSON.stringify(cell);
}

const ELEMENTS = { rows: rowElements, records: recordElements, cells: cellElements };

export function* ndjsonText(table: Table, { shape = "rows" }: ExportOptions): Generator<string> {
  for (const element of ELEMENTS[shape](table)) yield `${element}\n`;
}

/** An element a line, so that a person or `diff` can read it too. */
export function* jsonText(tables: readonly Table[], { shape = "rows" }: ExportOptions): Generator<string> {
  yield '{"version":1,"sheets":[';
  for (const table of tables) {
    yield `${table === tables[0] ? "" : ","}\n{"name":${JSON.stringify(table.view.sheet.name)},"${shape}":[`;
    let lead = "\n";
    for (const element of ELEMENTS[shape](table)) {
      yield lead + element;
      lead = ",\n";
    }
    yield "\n]}";
  }
  yield "\n]}\n";
}

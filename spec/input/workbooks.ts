import { OdscalcError, type OpenOptions, openWorkbook, type Workbook } from "../../lib/index.js";
import { flatDocument } from "../support/documents.js";

const FORMATS = {
  date: '<number:date-style style:name="Ndate"><number:year number:style="long"/></number:date-style>',
  percent:
    '<number:percentage-style style:name="Npercent"><number:number number:decimal-places="1"/><number:text>%</number:text></number:percentage-style>',
  euro: '<number:currency-style style:name="Neuro"><number:number number:decimal-places="2"/><number:currency-symbol number:language="de" number:country="DE">€</number:currency-symbol></number:currency-style>',
  text: '<number:text-style style:name="Ntext"><number:text-content/></number:text-style>',
};

const STYLES = Object.entries(FORMATS)
  .map(
    ([name, xml]) =>
      `${xml}<style:style style:name="${name}" style:family="table-cell" style:data-style-name="N${name}"/>`,
  )
  .join("");

export function styled(name: keyof typeof FORMATS): string {
  return `<table:table-cell table:style-name="${name}"/>`;
}

/** An address is a named range, and a text that starts with `of:` a named expression. */
export function names(definitions: Record<string, string>, baseCell = ""): string {
  const base = baseCell && ` table:base-cell-address="${baseCell}"`;
  const members = Object.entries(definitions).map(([name, text]) =>
    text.startsWith("of:")
      ? `<table:named-expression table:name="${name}"${base} table:expression="${text}"/>`
      : `<table:named-range table:name="${name}"${base} table:cell-range-address="${text}"/>`,
  );
  return `<table:named-expressions>${members.join("")}</table:named-expressions>`;
}

export function workbookOf(spreadsheet: string, options?: OpenOptions): Promise<Workbook> {
  return openWorkbook(flatDocument(spreadsheet, { styles: STYLES }), options);
}

/** The message that some work is refused with, or "accepted". */
export async function refusalOf(work: () => unknown): Promise<string> {
  try {
    await work();
    return "accepted";
  } catch (thrown) {
    if (thrown instanceof OdscalcError) return thrown.message;
    throw thrown;
  }
}

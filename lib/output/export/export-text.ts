import { OdscalcError } from "../../model/failure.js";
import { inChunks } from "../chunks.js";
import { delimitedSyntax } from "./delimited.js";
import { gridText } from "./grid-text.js";
import { jsonText, ndjsonText } from "./json.js";
import { MARKDOWN } from "./markdown.js";
import type { ExportOptions } from "./options.js";
import type { Table } from "./table.js";

type Exporter = (tables: readonly Table[]) => Iterable<string>;

function ofFirstTable(text: (table: Table) => Iterable<string>, start = ""): Exporter {
  return function* ([table]) {
    if (!table) return;
    let lead = start;
    for (const chunk of inChunks(text(table))) {
      yield lead + chunk;
      lead = "";
    }
  };
}

/** Checks the options, and gives what turns tables into chunks of text. */
export function exporterFor(options: ExportOptions): Exporter {
  const { format = "json", shape = "rows" } = options;
  if (!["rows", "records", "cells"].includes(shape))
    throw new OdscalcError("bad-option", `the shape cannot be ${shape}; use rows, records or cells`);
  switch (format) {
    case "json":
      return (tables) => inChunks(jsonText(tables, options));
    case "ndjson":
      return ofFirstTable((table) => ndjsonText(table, options));
    case "markdown":
      return ofFirstTable((table) => gridText(table, MARKDOWN, options));
    case "csv":
    case "tsv": {
      const syntax = delimitedSyntax(options);
      return ofFirstTable((table) => gridText(table, syntax, options), options.bom ? "\ufeff" : "");
    }
    default:
      throw new OdscalcError("bad-option", `the format cannot be ${format}; use json, ndjson, csv, tsv or markdown`);
  }
}

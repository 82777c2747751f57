import type { FormatContext } from "../../format/locale.js";
import type { Results } from "../../model/results.js";
import type { Checkpoint } from "../package/xml-part.js";
import type { Document } from "../read/document.js";
import { ContentSplices } from "./content-splices.js";
import { spliced } from "./splicer.js";

/** The file again, with the results that changed and the cells that were set. Every other byte stays. */
export async function writeDocument(
  document: Document,
  results: Results,
  context: FormatContext,
  checkpoint?: Checkpoint,
): Promise<{ chunks: AsyncIterable<Uint8Array>; warnings: string[] }> {
  const { content } = document.package;
  const changes = new ContentSplices(document, results, context);
  const replacements = new Map<string, AsyncIterable<Buffer>>();
  if (!changes.isEmpty) replacements.set(content.name, spliced(content.chunks(checkpoint), changes.splices([])));
  return { chunks: document.package.write(replacements), warnings: [] };
}

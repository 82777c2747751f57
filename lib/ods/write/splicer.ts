import { Output, type Stamp } from "./output.js";

/** A value and its shown text, in the markup that goes round them. */
export interface StampedCell {
  readonly frame: { readonly before: Stamp; readonly between: Stamp; readonly after: Stamp };
  readonly value: string;
  readonly shown: string;
}

/** Replaces the bytes from `start` up to `end`. A function is given the bytes that it replaces. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string | ((original: Buffer) => Iterable<string>);
}

export interface CellSplice extends Omit<Splice, "text"> {
  readonly text: string | StampedCell;
}

/** Gives the next splice in the order of the document, or undefined after the last. */
export type Splices = () => Splice | CellSplice | undefined;

export function inOrder(splices: readonly Splice[]): () => Splice | undefined {
  const sorted = splices.toSorted((a, b) => a.start - b.start);
  let index = 0;
  return () => sorted[index++];
}

/** Streams a document with some of its bytes replaced, and all others as they are. */
export async function* spliced(chunks: AsyncIterable<Buffer>, next: Splices): AsyncGenerator<Buffer> {
  const output = new Output();
  let splice = next();
  /** The start of a splice that runs on into the next chunk. */
  let original: Buffer[] = [];
  let base = 0;
  for await (const chunk of chunks) {
    let at = 0;
    output.load(chunk);
    while (splice && splice.start - base <= chunk.length) {
      const { text } = splice;
      const start = Math.max(splice.start - base, 0);
      const end = splice.end - base;
      output.copy(at, start);
      at = Math.min(end, chunk.length);
      if (typeof text === "function") original.push(chunk.subarray(start, at));
      if (end > chunk.length) break;
      if (typeof text === "string") {
        output.write(text);
      } else if (typeof text === "object") {
        output.stamp(text.frame.before);
        output.write(text.value);
        output.stamp(text.frame.between);
        output.write(text.shown);
        output.stamp(text.frame.after);
      } else {
        for (const piece of text(Buffer.concat(original))) {
          output.write(piece);
          if (output.full.length > 0) yield* output.full.splice(0);
        }
        original = [];
      }
      splice = next();
    }
    output.copy(at, chunk.length);
    base += chunk.length;
    if (output.full.length > 0) yield* output.full.splice(0);
  }
  output.flush();
  yield* output.full;
}

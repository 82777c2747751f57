import { CHUNK_SIZE } from "../package/compression.js";

/** Replaces the bytes from `start` up to `end`. A function is given the bytes that it replaces. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string | ((original: Buffer) => Iterable<string>);
}

/** Gives the next splice in the order of the document, or undefined after the last. */
export type Splices = () => Splice | undefined;

export function inOrder(splices: readonly Splice[]): Splices {
  const sorted = splices.toSorted((a, b) => a.start - b.start);
  let index = 0;
  return () => sorted[index++];
}

/** Gathers small pieces into large chunks. */
class Output {
  readonly full: Buffer[] = [];
  private buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  private length = 0;

  copy(bytes: Buffer, start: number, end: number): void {
    if (end === start) return;
    this.makeRoom(end - start);
    this.buffer.set(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), this.length);
    this.length += end - start;
  }

  write(text: string): void {
    this.makeRoom(text.length * 3);
    this.length += this.buffer.write(text, this.length);
  }

  get rest(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  private makeRoom(size: number): void {
    if (this.length + size <= this.buffer.length) return;
    if (this.length > 0) this.full.push(this.rest);
    this.buffer = Buffer.allocUnsafe(Math.max(CHUNK_SIZE, size));
    this.length = 0;
  }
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
    while (splice && splice.start - base <= chunk.length) {
      const { text } = splice;
      const start = Math.max(splice.start - base, 0);
      const end = splice.end - base;
      output.copy(chunk, at, start);
      at = Math.min(end, chunk.length);
      if (typeof text !== "string") original.push(chunk.subarray(start, at));
      if (end > chunk.length) break;
      if (typeof text === "string") {
        output.write(text);
      } else {
        for (const piece of text(Buffer.concat(original))) {
          output.write(piece);
          if (output.full.length > 0) yield* output.full.splice(0);
        }
        original = [];
      }
      splice = next();
    }
    output.copy(chunk, at, chunk.length);
    base += chunk.length;
    yield* output.full.splice(0);
  }
  yield output.rest;
}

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

/** Gathers small pieces into large chunks. The input lies behind the output in one buffer, where copying is cheapest. */
class Output {
  readonly full: Buffer[] = [];
  private buffer = Buffer.allocUnsafeSlow(2 * CHUNK_SIZE);
  private length = 0;

  load(input: Buffer): void {
    if (CHUNK_SIZE + input.length > this.buffer.length)
      this.buffer = Buffer.concat([this.buffer], CHUNK_SIZE + input.length);
    this.buffer.set(input, CHUNK_SIZE);
  }

  /** A stretch of the input that was last loaded. */
  copy(start: number, end: number): void {
    while (start < end) {
      const size = Math.min(end - start, CHUNK_SIZE - this.length);
      this.buffer.copyWithin(this.length, CHUNK_SIZE + start, CHUNK_SIZE + start + size);
      this.length += size;
      start += size;
      if (this.length === CHUNK_SIZE) this.flush();
    }
  }

  write(text: string): void {
    const mostBytes = text.length * 3;
    if (this.length + mostBytes > CHUNK_SIZE) this.flush();
    if (mostBytes > CHUNK_SIZE) this.full.push(Buffer.from(text));
    else this.length += this.buffer.write(text, this.length);
  }

  flush(): void {
    if (this.length > 0) this.full.push(Buffer.from(this.buffer.subarray(0, this.length)));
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
    output.load(chunk);
    while (splice && splice.start - base <= chunk.length) {
      const { text } = splice;
      const start = Math.max(splice.start - base, 0);
      const end = splice.end - base;
      output.copy(at, start);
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
    output.copy(at, chunk.length);
    base += chunk.length;
    yield* output.full.splice(0);
  }
  output.flush();
  yield* output.full;
}

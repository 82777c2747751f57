import { BYTES_A_CHARACTER, BYTES_A_NUMBER, putNumber, putText } from "../../format/text-bytes.js";

const CHUNK_SIZE = 65_536;

/** Gathers the small pieces of an export as bytes, so that a number needs no string. */
export class Chunk {
  /** In bytes. */
  size = 0;
  private bytes = Buffer.allocUnsafe(1024);

  get isFull(): boolean {
    return this.size >= CHUNK_SIZE;
  }

  add(text: string): void {
    this.makeRoom(text.length * BYTES_A_CHARACTER);
    this.size = putText(this.bytes, this.size, text);
  }

  /** With the 15 digits that Calc stores. */
  addNumber(value: number): void {
    this.makeRoom(BYTES_A_NUMBER);
    this.size = putNumber(this.bytes, this.size, value);
  }

  /** Empties it. */
  take(): string {
    const text = this.bytes.toString("utf8", 0, this.size);
    this.size = 0;
    return text;
  }

  private makeRoom(size: number): void {
    if (this.size + size <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * this.size + size);
    this.bytes.copy(larger, 0, 0, this.size);
    this.bytes = larger;
  }
}

/** Runs steps that each add a little to a chunk, and gives its text whenever it is full. */
export function* filledChunks(write: (chunk: Chunk) => Iterable<void>): Generator<string> {
  const chunk = new Chunk();
  for (const steps = write(chunk)[Symbol.iterator](); !steps.next().done;) if (chunk.isFull) yield chunk.take();
  if (chunk.size > 0) yield chunk.take();
}

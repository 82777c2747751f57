import { Interner } from "./interner.js";

/** A text's length is below this, and shares one number with its start. */
const LENGTHS = 64;
const MOST_BYTES = 2 ** 28;

export const asciiStrings = new Interner(14, (bytes, start, end) => bytes.toString("latin1", start, end));

/** Short ASCII texts, kept as bytes until a string is wanted. Many never are, and an export can copy the bytes. */
export class AsciiTexts {
  bytes = Buffer.alloc(0);
  private size = 0;

  hasRoomFor(length: number): boolean {
    return length < LENGTHS && this.size < MOST_BYTES;
  }

  /** Gives a number that stands for the text. */
  add(source: Buffer, start: number, end: number): number {
    const at = this.size;
    const length = end - start;
    if (at + length > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow(4 * at + 1024);
      this.bytes.copy(larger, 0, 0, at);
      this.bytes = larger;
    }
    const { bytes } = this;
    for (let index = 0; index < length; index++) bytes[at + index] = source[start + index];
    this.size += length;
    return at * LENGTHS + length;
  }

  startOf(text: number): number {
    return Math.floor(text / LENGTHS);
  }

  endOf(text: number): number {
    return this.startOf(text) + (text & (LENGTHS - 1));
  }

  stringOf(text: number): string {
    return asciiStrings.get(this.bytes, this.startOf(text), this.endOf(text));
  }
}

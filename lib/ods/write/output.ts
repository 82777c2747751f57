import { CHUNK_SIZE } from "../package/compression.js";

/** Markup that is written very often, ready to be copied four bytes at a time. */
export class Stamp {
  readonly length: number;
  readonly words: Int32Array;

  constructor(text: string) {
    const bytes = Buffer.from(text);
    this.length = bytes.length;
    this.words = new Int32Array(Math.ceil(bytes.length / 4));
    Buffer.from(this.words.buffer).set(bytes);
  }
}

/** The deflater works on one chunk for each turn of the event loop, so large ones keep it busiest. */
const CAPACITY = 3 * CHUNK_SIZE;
/** Up to here, a loop is quicker than a call into Node. */
const SHORT_TEXT = 48;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Gathers small pieces into large chunks. The input lies behind the output in one buffer, where copying is cheapest. */
export class Output {
  readonly full: Buffer[] = [];
  private buffer = Buffer.allocUnsafeSlow(CAPACITY + CHUNK_SIZE);
  private view = new DataView(this.buffer.buffer);
  private length = 0;

  load(input: Buffer): void {
    if (CAPACITY + input.length > this.buffer.length) {
      this.flush();
      this.buffer = Buffer.allocUnsafeSlow(CAPACITY + input.length);
      this.view = new DataView(this.buffer.buffer);
    }
    this.buffer.set(input, CAPACITY);
  }

  /** A stretch of the input that was last loaded. */
  copy(start: number, end: number): void {
    while (start < end) {
      const size = Math.min(end - start, CAPACITY - this.length);
      this.buffer.copyWithin(this.length, CAPACITY + start, CAPACITY + start + size);
      this.length += size;
      start += size;
      if (this.length === CAPACITY) this.flush();
    }
  }

  write(text: string): void {
    const { buffer } = this;
    const mostBytes = text.length * 3;
    if (this.length + mostBytes > CAPACITY) this.flush();
    if (mostBytes > CAPACITY) return void this.full.push(Buffer.from(text));
    const at = this.length;
    let index = 0;
    if (text.length <= SHORT_TEXT) {
      for (let code; index < text.length && (code = text.charCodeAt(index)) < 128; index++) buffer[at + index] = code;
    }
    this.length += index === text.length ? index : buffer.write(text, at);
  }

  stamp({ words, length }: Stamp): void {
    if (this.length + length + 4 > CAPACITY) this.flush();
    const { view, length: at } = this;
    for (let index = 0; index < words.length; index++) view.setInt32(at + index * 4, words[index], IS_LITTLE_ENDIAN);
    this.length += length;
  }

  flush(): void {
    if (this.length > 0) this.full.push(Buffer.from(this.buffer.subarray(0, this.length)));
    this.length = 0;
  }
}

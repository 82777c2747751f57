/** A slot holds a text's length and its bytes, in half a cache line. */
const SLOT_SIZE = 32;

/** Makes strings of bytes, and gives the same string again for a short text that recurs. */
export class Interner {
  private readonly keys: Uint8Array;
  private readonly strings: string[];

  constructor(
    /** It has 2^`bits` slots. */
    private readonly bits: number,
    private readonly decode: (bytes: Buffer, start: number, end: number) => string,
  ) {
    this.keys = new Uint8Array(SLOT_SIZE << bits);
    this.strings = new Array<string>(1 << bits).fill("");
  }

  get(bytes: Buffer, start: number, end: number): string {
    const { keys } = this;
    const length = end - start;
    if (length >= SLOT_SIZE || length === 0) return this.decode(bytes, start, end);
    let hash = length;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - this.bits);
    const key = slot * SLOT_SIZE;
    let same = 0;
    if (keys[key] === length) while (same < length && keys[key + 1 + same] === bytes[start + same]) same++;
    if (same === length) return this.strings[slot];
    keys[key] = length;
    for (; same < length; same++) keys[key + 1 + same] = bytes[start + same];
    return (this.strings[slot] = this.decode(bytes, start, end));
  }
}

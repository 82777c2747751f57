const SLOTS = 1 << 14;
const LONGEST = 48;

/** Makes strings of ASCII bytes, and gives the same string again for a short text that recurs. */
export class Interner {
  private readonly strings: string[] = new Array<string>(SLOTS).fill("");

  get(bytes: Buffer, start: number, end: number): string {
    const length = end - start;
    if (length > LONGEST) return bytes.toString("latin1", start, end);
    let hash = length;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
    const known = this.strings[slot];
    let same = 0;
    if (known.length === length) while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
    return same === length && known.length === length
      ? known
      : (this.strings[slot] = bytes.toString("latin1", start, end));
  }
}

/** The "bytes" of LENB and its kin: two for an East Asian character or one beyond U+FFFF, one for any other. */

/** Where the double-byte blocks of Unicode begin and end, in turn. */
const EDGES = [
  0x1100, 0x1200, 0x2e80, 0x2fe0, 0x2ff0, 0x31f0, 0x3200, 0x4dc0, 0x4e00, 0xa4d0, 0xac00, 0xd7b0, 0xd800, 0xfb00,
  0xfe30, 0xfe50, 0xff00, 0xfff0, 0x10000,
];

function widthOf(character: string): number {
  const code = character.codePointAt(0) as number;
  let passed = 0;
  while (code >= EDGES[passed]) passed++;
  return 1 + (passed % 2);
}

export function byteLength(text: string): number {
  let bytes = 0;
  for (const character of text) bytes += widthOf(character);
  return bytes;
}

/** Counts from 0, and stops before `end`. Half a character becomes a space. */
export function sliceBytes(text: string, start: number, end = Infinity): string {
  let slice = "";
  let position = 0;
  for (const character of text) {
    if (position >= end) break;
    const width = widthOf(character);
    const within = Math.min(position + width, end) - Math.max(position, start);
    if (within > 0) slice += within === width ? character : " ";
    position += width;
  }
  return slice;
}

import type { MovingPart } from "../../formula/moving-parts.js";
import { referenceLength } from "../xml/entities.js";

/** For each character of an attribute's value, where it starts among the bytes. One more entry marks the end. */
function bytePositions(written: Buffer): number[] {
  const positions: number[] = [];
  for (let at = 0; at < written.length;) {
    const byte = written[at];
    positions.push(at);
    if (byte >= 0xf0) positions.push(at);
    if (byte === 0x26) at += referenceLength(written, at);
    else at += byte < 0x80 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
  }
  positions.push(written.length);
  return positions;
}

/** Recognises a formula in another cell that it was filled into, from the attribute's bytes and with no parsing. */
export class FillPattern {
  private constructor(
    private readonly written: Buffer,
    private readonly parts: readonly MovingPart[],
  ) {}

  /** `parts` lie in the last `textLength` of the value's `valueLength` characters. */
  static of(
    written: Buffer,
    valueLength: number,
    textLength: number,
    parts: readonly MovingPart[],
  ): FillPattern | undefined {
    const positions = bytePositions(written);
    if (positions.length !== valueLength + 1) return undefined;
    const place = (offset: number): number => positions[valueLength - textLength + offset];
    return new FillPattern(
      Buffer.from(written),
      parts.map(({ start, end, isRow, offset }) => ({ start: place(start), end: place(end), isRow, offset })),
    );
  }

  matches(bytes: Buffer, at: number, end: number, row: number, column: number): boolean {
    const { written, parts } = this;
    let own = 0;
    for (let index = 0; index < parts.length; index++) {
      const { start, end: after, isRow, offset } = parts[index];
      while (own < start) if (bytes[at++] !== written[own++]) return false;
      own = after;
      let position = 0;
      if (isRow) while (bytes[at] >= 0x30 && bytes[at] <= 0x39) position = position * 10 + bytes[at++] - 0x30;
      else while (bytes[at] >= 0x41 && bytes[at] <= 0x5a) position = position * 26 + bytes[at++] - 0x40;
      if (position === 0 || position - 1 !== (isRow ? row : column) + offset) return false;
    }
    while (own < written.length) if (bytes[at++] !== written[own++]) return false;
    return at === end;
  }
}

import type { MovingPart } from "../../formula/moving-parts.js";
import { referenceLength } from "../xml/entities.js";
import { Literal } from "../xml/literal.js";
import type { Tag } from "../xml/tag.js";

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
    /** What stands before, between and after the parts, with the closing quote. */
    private readonly literals: readonly Literal[],
    private readonly parts: readonly MovingPart[],
  ) {}

  /** `written` ends with the value's closing quote. `parts` lie in the last `textLength` of the value's `valueLength` characters. */
  static of(
    written: Buffer,
    valueLength: number,
    textLength: number,
    parts: readonly MovingPart[],
  ): FillPattern | undefined {
    const positions = bytePositions(written);
    if (positions.length !== valueLength + 2) return undefined;
    const place = (offset: number): number => positions[valueLength - textLength + offset];
    const starts = [0, ...parts.map(({ end }) => place(end))];
    const ends = [...parts.map(({ start }) => place(start)), written.length];
    return new FillPattern(
      starts.map((start, index) => new Literal(Buffer.from(written.subarray(start, ends[index])))),
      parts,
    );
  }

  /** The place of the closing quote, if the value that starts at `at` is this formula in that cell. Else -1. */
  endOf({ bytes, view }: Tag, at: number, row: number, column: number): number {
    const { literals, parts } = this;
    const limit = bytes.length;
    for (let index = 0; ; index++) {
      const literal = literals[index];
      if (literal.length > 0 && !literal.standsAt(view, at, limit)) return -1;
      at += literal.length;
      if (index === parts.length) return at - 1;
      const { isRow, offset } = parts[index];
      let position = 0;
      if (isRow)
        for (let byte; at < limit && (byte = bytes[at]) >= 0x30 && byte <= 0x39; at++)
          position = position * 10 + byte - 0x30;
      else
        for (let byte; at < limit && (byte = bytes[at]) >= 0x41 && byte <= 0x5a; at++)
          position = position * 26 + byte - 0x40;
      if (position === 0 || position - 1 !== (isRow ? row : column) + offset) return -1;
    }
  }
}

/** Calc counts code points, and JavaScript UTF-16 units. An offset is in units. */

function isPairAt(text: string, offset: number): boolean {
  return (text.charCodeAt(offset) & 0xfc00) === 0xd800 && (text.charCodeAt(offset + 1) & 0xfc00) === 0xdc00;
}

/** The offset `count` code points after `offset`, or the end. */
export function offsetAfter(text: string, count: number, offset = 0): number {
  if (count >= text.length - offset) return text.length;
  for (; count > 0 && offset < text.length; count--) offset += isPairAt(text, offset) ? 2 : 1;
  return offset;
}

/** The offset at which the last `count` code points begin. */
export function offsetOfLast(text: string, count: number): number {
  let offset = text.length;
  for (; count > 0 && offset > 0; count--) offset -= offset > 1 && isPairAt(text, offset - 2) ? 2 : 1;
  return offset;
}

export function codePointsBefore(text: string, end: number): number {
  let count = 0;
  for (let offset = 0; offset < end; count++) offset += isPairAt(text, offset) ? 2 : 1;
  return count;
}

const FAN_OUT = 8;

/**
 * Cuts a stretch into the fewest aligned blocks, of `smallest` times a power of eight, and the loose ends beside them.
 * Stretches that grow, shrink or move share nearly all their blocks. No two blocks have the same middle.
 */
export function eachBlock(
  start: number,
  end: number,
  smallest: number,
  visit: (start: number, size: number, isBlock: boolean) => void,
  largest = Infinity,
): void {
  for (let position = start; position < end;) {
    let size = 0;
    for (let next = smallest; next <= largest && position % next === 0 && position + next <= end; next *= FAN_OUT) {
      size = next;
    }
    const isBlock = size > 0;
    if (!isBlock) size = Math.min(end - position, smallest - (position % smallest));
    visit(position, size, isBlock);
    position += size;
  }
}

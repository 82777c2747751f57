/** Old and new lines that are yet to be paired. The ends are not included. */
export interface Stretch {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The parts of a stretch that lie between its pairs. One side of a part may be empty. */
export function gapsIn(pairing: Int32Array, { oldStart, oldEnd, newStart, newEnd }: Stretch): Stretch[] {
  const gaps: Stretch[] = [];
  for (let line = oldStart; line <= oldEnd; line++) {
    const partner = line < oldEnd ? pairing[line] : newEnd;
    if (partner < 0) continue;
    if (line > oldStart || partner > newStart) gaps.push({ oldStart, oldEnd: line, newStart, newEnd: partner });
    oldStart = line + 1;
    newStart = partner + 1;
  }
  return gaps;
}

export function allGaps(pairing: Int32Array, newCount: number): Stretch[] {
  return gapsIn(pairing, { oldStart: 0, oldEnd: pairing.length, newStart: 0, newEnd: newCount });
}

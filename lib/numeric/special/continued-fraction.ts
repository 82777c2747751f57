/** Ten times what any caller needs. */
const MOST_TERMS = 2000;

/** b(0) + a(1) / (b(1) + a(2) / (b(2) + ...)), as a sum of the differences between its convergents. */
export function continuedFraction(a: (m: number) => number, b: (m: number) => number): number {
  let ratio = 1 / b(1);
  let change = a(1) * ratio;
  let value = b(0) + change;
  for (let m = 2; Math.abs(change) > Math.abs(value) * 1e-17; m++) {
    if (m > MOST_TERMS) return NaN;
    const carried = a(m) * ratio;
    ratio = 1 / (b(m) + carried);
    change *= -carried * ratio;
    value += change;
  }
  return value;
}

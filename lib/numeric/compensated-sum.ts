import { approxEqual } from "./approximate.js";

/**
 * Neumaier's compensated sum. The last term is held back, so that a total which cancels approximately
 * (0.1 + 0.2 - 0.3) is exactly zero, as in Calc.
 */
export class CompensatedSum {
  private sum = 0;
  private compensation = 0;
  private last = 0;

  add(term: number): void {
    if (term === 0) return;
    const { sum, last } = this;
    this.sum = sum + last;
    this.compensation += lostInAddition(sum, last);
    this.last = term;
  }

  get total(): number {
    const { sum, last, compensation } = this;
    if (approxEqual(last, -(sum + compensation))) return 0;
    return sum + last + (compensation + lostInAddition(sum, last));
  }

  copy(): CompensatedSum {
    const copy = new CompensatedSum();
    copy.sum = this.sum;
    copy.compensation = this.compensation;
    copy.last = this.last;
    return copy;
  }
}

function lostInAddition(a: number, b: number): number {
  return Math.abs(a) >= Math.abs(b) ? a - (a + b) + b : b - (a + b) + a;
}

export function sumOf(terms: ArrayLike<number>): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < terms.length; i++) sum.add(terms[i]);
  return sum.total;
}

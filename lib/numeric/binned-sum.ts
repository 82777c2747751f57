import { CompensatedSum } from "./compensated-sum.js";
import { productError } from "./special/wide.js";

const BIN_BITS = 27;
const BINS = 68;

/** Adding one of these and taking it away again rounds a number to the unit of a bin. */
const ROUNDERS = Float64Array.from({ length: BINS }, (_, bin) => 1.5 * 2 ** (bin * BIN_BITS - 1022));
/** -0 keeps the bins an array of doubles from the start. */
const EMPTY: readonly number[] = Array.from(ROUNDERS, () => -0);

const BITS = new DataView(new ArrayBuffer(8));

/**
 * An exact sum of up to 2^27 terms below 1e220, each cut into three bins of fixed units, where it adds up with no
 * rounding. Where the total needs more than two doubles, as sums of powers do, this is faster than `CompensatedSum`.
 */
export class BinnedSum {
  private readonly bins = EMPTY.slice();

  add(term: number): void {
    const { bins } = this;
    BITS.setFloat64(0, term);
    const exponent = (BITS.getUint16(0) >> 4) & 0x7ff;
    const bin = ((exponent - 1) / BIN_BITS) | 0;
    const top = term + ROUNDERS[bin + 2] - ROUNDERS[bin + 2];
    const middle = term - top + ROUNDERS[bin + 1] - ROUNDERS[bin + 1];
    bins[bin + 2] += top;
    bins[bin + 1] += middle;
    bins[bin] += term - top - middle;
  }

  addProduct(a: number, b: number): void {
    const lost = productError(a, b);
    this.add(a * b);
    if (lost !== 0) this.add(lost);
  }

  /** The sum so far, in a form that can be read. */
  get collected(): CompensatedSum {
    const sum = new CompensatedSum();
    for (let bin = BINS - 1; bin >= 0; bin--) if (this.bins[bin] !== 0) sum.add(this.bins[bin]);
    return sum;
  }
}

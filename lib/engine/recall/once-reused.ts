import type { Matrix } from "../values/matrix.js";

const FEWEST_ELEMENTS = 32;

/** Something derived from a matrix that many formulas share, kept for as long as that lives. Make each at module level. */
export class OnceReused<T extends object> {
  /** A number counts the uses so far. */
  private readonly kept = new WeakMap<Matrix, T | number>();

  constructor(private readonly usesBeforeBuilding: number) {}

  /** Undefined for the first uses, for a small matrix, and where `build` declines. */
  of(matrix: Matrix, build: () => T | undefined): T | undefined {
    if (matrix.distinctRows * matrix.columns < FEWEST_ELEMENTS) return undefined;
    const known = this.kept.get(matrix) ?? 1;
    if (typeof known === "object") return known;
    const built = known >= this.usesBeforeBuilding ? build() : undefined;
    this.kept.set(matrix, built ?? known + 1);
    return built;
  }
}

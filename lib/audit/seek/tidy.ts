const STORED_DIGITS = 15;

/** Numbers around `x`, from the roundest to `x` at the digits that a file stores. */
function* rounderThan(x: number): Generator<number> {
  yield 0;
  for (let digits = 1; digits <= STORED_DIGITS && x !== 0; digits++) {
    const nearest = Number(x.toPrecision(digits));
    yield nearest;
    const unit = 10 ** (Math.floor(Math.log10(Math.abs(x))) + 1 - digits);
    if (nearest !== x) yield Number((nearest + Math.sign(x - nearest) * unit).toPrecision(digits));
  }
}

/** The roundest number near `x` that passes a test. */
export function tidiest(x: number, passes: (candidate: number) => boolean): number | undefined {
  for (const candidate of rounderThan(x)) if (passes(candidate)) return candidate;
  return passes(x) ? x : undefined;
}

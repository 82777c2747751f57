/** Complex numbers, part by part. */
export interface Signal {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

function silence(length: number): Signal {
  return { real: new Float64Array(length), imaginary: new Float64Array(length) };
}

/** e^(-2πi · numerator(k) / denominator) for each k, exact at the quarter turns. */
function rotations(length: number, numerator: (index: number) => number, denominator: number): Signal {
  const { real, imaginary } = silence(length);
  for (let index = 0; index < length; index++) {
    const quarters = Math.round((4 * numerator(index)) / denominator);
    const angle = ((Math.PI / 2) * (4 * numerator(index) - quarters * denominator)) / denominator;
    const cycle = [Math.cos(angle), -Math.sin(angle), -Math.cos(angle), Math.sin(angle)];
    real[index] = cycle[quarters % 4];
    imaginary[index] = cycle[(quarters + 1) % 4];
  }
  return { real, imaginary };
}

/** Exchanging the parts before and after a transform makes it the inverse one, unscaled. */
function swapped({ real, imaginary }: Signal): Signal {
  return { real: imaginary, imaginary: real };
}

/** Element by element, in place, as far as the shorter goes. */
function multiply({ real, imaginary }: Signal, by: Signal): void {
  for (let at = Math.min(real.length, by.real.length) - 1; at >= 0; at--) {
    const realPart = real[at] * by.real[at] - imaginary[at] * by.imaginary[at];
    imaginary[at] = real[at] * by.imaginary[at] + imaginary[at] * by.real[at];
    real[at] = realPart;
  }
}

/** Cooley and Tukey's algorithm, in place, for a length that is a power of two. */
function transformByHalves({ real, imaginary }: Signal): void {
  const { length } = real;
  for (let at = 1, mirror = 0; at < length; at++) {
    for (let bit = length >> 1; ((mirror ^= bit) & bit) === 0;) bit >>= 1;
    if (at >= mirror) continue;
    [real[at], real[mirror]] = [real[mirror], real[at]];
    [imaginary[at], imaginary[mirror]] = [imaginary[mirror], imaginary[at]];
  }
  const turns = rotations(length >> 1, (index) => index, length);
  for (let half = 1; half < length; half *= 2) {
    const stride = length / (2 * half);
    for (let start = 0; start < length; start += 2 * half) {
      for (let even = start, odd = start + half, turn = 0; even < start + half; even++, odd++, turn += stride) {
        const realPart = real[odd] * turns.real[turn] - imaginary[odd] * turns.imaginary[turn];
        const imaginaryPart = real[odd] * turns.imaginary[turn] + imaginary[odd] * turns.real[turn];
        real[odd] = real[even] - realPart;
        imaginary[odd] = imaginary[even] - imaginaryPart;
        real[even] += realPart;
        imaginary[even] += imaginaryPart;
      }
    }
  }
}

/** Bluestein's algorithm, in place, for any length: the transform as a convolution with a chirp. */
function transformByChirp(signal: Signal): void {
  const { length } = signal.real;
  const size = 2 ** Math.ceil(Math.log2(2 * length - 1));
  const chirp = rotations(length, (index) => (index * index) % (2 * length), 2 * length);
  const kernel = silence(size);
  for (let at = 0; at < length; at++) {
    kernel.real[at] = kernel.real[(size - at) % size] = chirp.real[at] / size;
    kernel.imaginary[at] = kernel.imaginary[(size - at) % size] = -chirp.imaginary[at] / size;
  }
  const padded = silence(size);
  padded.real.set(signal.real);
  padded.imaginary.set(signal.imaginary);
  multiply(padded, chirp);
  transformByHalves(padded);
  transformByHalves(kernel);
  multiply(padded, kernel);
  transformByHalves(swapped(padded));
  multiply(padded, chirp);
  signal.real.set(padded.real.subarray(0, length));
  signal.imaginary.set(padded.imaginary.subarray(0, length));
}

/** The discrete Fourier transform, in place. The inverse is left unscaled: divide it by the length. */
export function fourierTransform(signal: Signal, isInverse: boolean): void {
  const { length } = signal.real;
  const isReal = signal.imaginary.every((part) => part === 0);
  const transform = (length & (length - 1)) === 0 ? transformByHalves : transformByChirp;
  transform(isInverse ? swapped(signal) : signal);
  // These terms of a real signal are real. Noise in them would flip a phase between π and -π.
  if (isReal) for (const at of length % 2 === 0 ? [0, length / 2] : [0]) signal.imaginary[at] = 0;
}

/** The limit at zero of a density that starts as coefficient * x^(shape - 1). */
export function densityAtOrigin(shape: number, coefficient: number): number {
  if (shape === 1) return coefficient;
  return shape < 1 ? Infinity : 0;
}

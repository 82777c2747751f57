/** A square matrix, as the product of a lower and an upper triangle after exchanging rows. */
interface Triangles {
  /** The upper triangle, and below the diagonal the multipliers that make up the lower. */
  readonly rows: Float64Array[];
  /** Where each row came from. */
  readonly origins: number[];
  readonly sign: number;
}

/** Gaussian elimination with partial pivoting. Undefined for a singular matrix. */
function triangulate(values: Float64Array, size: number): Triangles | undefined {
  const origins = Array.from({ length: size }, (_, row) => row);
  const rows = origins.map((row) => values.slice(row * size, (row + 1) * size));
  let sign = 1;
  for (let step = 0; step < size; step++) {
    let best = step;
    for (let row = step + 1; row < size; row++) if (Math.abs(rows[row][step]) > Math.abs(rows[best][step])) best = row;
    if (rows[best][step] === 0) return undefined;
    if (best !== step) {
      [rows[step], rows[best], origins[step], origins[best]] = [rows[best], rows[step], origins[best], origins[step]];
      sign = -sign;
    }
    for (let row = step + 1; row < size; row++) eliminate(rows[row], rows[step], step);
  }
  return { rows, origins, sign };
}

/** Dividing last keeps whole numbers exact for longer, so that a singular matrix of them reaches a true zero. */
function eliminate(row: Float64Array, pivotRow: Float64Array, step: number): void {
  // A power of two changes no digit, and keeps the products in range.
  const scale = 2 ** -Math.max(-1000, Math.round(Math.log2(Math.abs(pivotRow[step]))));
  const pivot = pivotRow[step] * scale;
  const lead = row[step] * scale;
  row[step] = lead / pivot;
  for (let at = step + 1; at < row.length; at++) row[at] = (row[at] * pivot - lead * pivotRow[at]) / pivot;
}

/** `values` go row by row. */
export function determinant(values: Float64Array, size: number): number {
  const triangles = triangulate(values, size);
  return triangles ? triangles.rows.reduce((product, row, index) => product * row[index], triangles.sign) : 0;
}

/** The columns of the inverse, if there is one. */
export function inverse(values: Float64Array, size: number): Float64Array[] | undefined {
  const triangles = triangulate(values, size);
  if (!triangles) return undefined;
  const { rows, origins } = triangles;
  return origins.map((_, column) => {
    const solution = Float64Array.from(origins, (origin) => Number(origin === column));
    const reduce = (row: number, from: number, to: number): number => {
      const coefficients = rows[row];
      let rest = solution[row];
      for (let at = from; at < to; at++) rest -= coefficients[at] * solution[at];
      return rest;
    };
    for (let row = 1; row < size; row++) solution[row] = reduce(row, 0, row);
    for (let row = size - 1; row >= 0; row--) solution[row] = reduce(row, row + 1, size) / rows[row][row];
    return solution;
  });
}

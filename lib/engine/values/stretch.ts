/** The numbers of an array, laid out for a larger shape. */

/** With the last row repeated. */
export function extended(numbers: Float64Array, length: number, columns: number): Float64Array {
  if (numbers.length === length) return numbers;
  const longer = new Float64Array(length);
  longer.set(numbers);
  for (let index = numbers.length; index < length; index++) longer[index] = longer[index - columns];
  return longer;
}

/** A single column, repeated across. */
export function widened(numbers: Float64Array, columns: number): Float64Array {
  const wide = new Float64Array(numbers.length * columns);
  for (let index = 0, row = 0; row < numbers.length; row++) {
    for (let column = 0; column < columns; column++) wide[index++] = numbers[row];
  }
  return wide;
}

type NumberArray = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array;

/** The array itself if it has `length` elements, else a much larger copy: memory costs nothing until it is used. */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, array.length * 4, 16));
  larger.set(array);
  return larger;
}

const BITS = new DataView(new ArrayBuffer(8));

export function blend(hash: number, value: number): number {
  hash = Math.imul(hash ^ value, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash ^ (hash >>> 13);
}

/** A collision can only make an alignment worse: what is reported comes from comparing the cells themselves. */
export function hashOf(value: number | string): number {
  if (typeof value === "number") {
    BITS.setFloat64(0, value);
    return blend(blend(1, BITS.getInt32(0)), BITS.getInt32(4));
  }
  let hash = 2;
  for (let at = 0; at < value.length; at++) hash = blend(hash, value.charCodeAt(at));
  return hash;
}

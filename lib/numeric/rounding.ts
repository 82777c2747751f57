/** Decimal rounding as Calc's ROUND, ROUNDUP and ROUNDDOWN do it. `places` is a whole number of any sign. */

import { approxCeil, approxFloor, POWERS_OF_TEN } from "./approximate.js";

/** From here on, every double is a whole number. */
const ALL_WHOLE = 2 ** 52;
/** Directed rounding takes whatever lies beyond this many significant digits for noise. */
const TRUSTED_DIGITS = 12;

export function powerOfTen(exponent: number): number {
  return POWERS_OF_TEN[exponent] ?? Number(`1e${exponent}`);
}

/** `value` times 10^`places`, never by way of an inexact factor such as 1e-5. */
function shift(value: number, places: number): number {
  return places < 0 ? value / powerOfTen(-places) : value * powerOfTen(places);
}

function nearestWhole(size: number): number {
  const below = Math.floor(size + 0.5);
  // Only a number just short of a half can be lifted by the correction, which is slow.
  return size + 0.5 - below < 0.999 && size < 1e11 ? below : approxFloor(size + 0.5);
}

function roundSize(size: number, places: number, toWhole: (size: number) => number): number {
  if (places >= 0 && Number.isInteger(size)) return size;
  if (places < -308) return 0;
  const scaled = shift(size, places);
  if (!(scaled < ALL_WHOLE)) return size;
  const rounded = shift(toWhole(scaled), -places);
  return Number.isFinite(rounded) ? rounded : size;
}

function withSignOf(value: number, size: number): number {
  return value < 0 ? 0 - size : size;
}

function withoutNoise(size: number, places: number): number {
  if (places >= TRUSTED_DIGITS || Number.isInteger(size)) return size;
  const trustedPlaces = TRUSTED_DIGITS - 1 - Math.floor(Math.log10(size));
  // Calc drops real digits here: it gives 450063848178 for ROUNDDOWN(450063848177.525;2).
  if (trustedPlaces <= places) return size;
  const scaled = shift(size, trustedPlaces);
  return Number.isFinite(scaled) ? shift(Math.round(scaled), -trustedPlaces) : size;
}

export function roundHalfAway(value: number, places: number): number {
  const size = Math.abs(value);
  return withSignOf(value, places === 0 ? Math.round(size) : roundSize(size, places, nearestWhole));
}

export function roundAwayFromZero(value: number, places: number): number {
  return withSignOf(value, roundSize(withoutNoise(Math.abs(value), places), places, approxCeil));
}

export function roundTowardZero(value: number, places: number): number {
  return withSignOf(value, roundSize(withoutNoise(Math.abs(value), places), places, approxFloor));
}

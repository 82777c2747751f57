import type { Side, Tails } from "../special/tails.js";
import { gammaDensity, gammaQuantile, gammaTails } from "./gamma.js";

export function chiSquareDensity(x: number, freedom: number): number {
  return gammaDensity(x, freedom / 2, 2);
}

export function chiSquareTails(x: number, freedom: number): Tails {
  return gammaTails(x, freedom / 2, 2);
}

export function chiSquareQuantile(p: number, freedom: number, side: Side): number {
  return gammaQuantile(p, freedom / 2, 2, side);
}

import { multiply, negate, over, plus, subtract, times, wide, type Wide } from "./wide.js";

const RIGHT_ANGLE: Wide = { high: Math.PI / 2, low: 6.123233995736766e-17 };

/** 1 - s / (n (n + 1)) (1 - s / ((n + 2) (n + 3)) (1 - ...)), from n = first: the series of cos x, or of sin x / x. */
function alternatingSeries(square: Wide, first: number): Wide {
  let sum = wide(1);
  for (let n = first + 20; n >= first; n -= 2) sum = plus(over(multiply(sum, square), -n * (n + 1)), 1);
  return sum;
}

/**
 * The sine of an angle of up to some thousand radians, plus whole right angles, to the nearest double.
 * The C library's sine nearly always is that; Node's is a bit off now and then.
 */
export function nearestSine(angle: number, rightAngles = 0): number {
  const turned = Math.round(angle / RIGHT_ANGLE.high);
  const rest = subtract(
    subtract(wide(angle), times(wide(RIGHT_ANGLE.high), turned)),
    times(wide(RIGHT_ANGLE.low), turned),
  );
  const square = multiply(rest, rest);
  const quadrant = (turned + rightAngles) & 3;
  const value = quadrant % 2 === 0 ? multiply(rest, alternatingSeries(square, 2)) : alternatingSeries(square, 1);
  return (quadrant < 2 ? value : negate(value)).high;
}

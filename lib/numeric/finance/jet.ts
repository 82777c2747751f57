import { normalCdf, normalDensity } from "../distributions/normal.js";

/** A value with its derivatives along two directions and across both: arithmetic on these differentiates exactly. */
export class Jet {
  constructor(
    readonly value: number,
    readonly first = 0,
    readonly second = 0,
    readonly across = 0,
  ) {}

  plus(other: Jet): Jet {
    const { value, first, second, across } = this;
    return new Jet(value + other.value, first + other.first, second + other.second, across + other.across);
  }

  minus(other: Jet): Jet {
    return this.plus(other.scaled(-1));
  }

  scaled(factor: number): Jet {
    return this.through(this.value * factor, factor, 0);
  }

  times({ value, first, second, across }: Jet): Jet {
    return new Jet(
      this.value * value,
      this.first * value + this.value * first,
      this.second * value + this.value * second,
      this.across * value + this.first * second + this.second * first + this.value * across,
    );
  }

  over(other: Jet): Jet {
    const inverse = 1 / other.value;
    return this.times(other.through(inverse, -(inverse ** 2), 2 * inverse ** 3));
  }

  exp(): Jet {
    const power = Math.exp(this.value);
    return this.through(power, power, power);
  }

  log(): Jet {
    return this.through(Math.log(this.value), 1 / this.value, -1 / this.value ** 2);
  }

  sqrt(): Jet {
    const root = Math.sqrt(this.value);
    return this.through(root, 0.5 / root, -0.25 / root ** 3);
  }

  normalCdf(): Jet {
    const density = normalDensity(this.value);
    return this.through(normalCdf(this.value), density, -this.value * density);
  }

  /** The chain rule, given a function's value and its first two derivatives here. */
  private through(value: number, slope: number, bend: number): Jet {
    const { first, second, across } = this;
    return new Jet(value, slope * first, slope * second, slope * across + bend * first * second);
  }
}

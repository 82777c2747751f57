import { deviations, dotProduct, mean } from "./moments.js";

/** A variable counts as a combination of the others if they leave less than this share of its sum of squares. */
const DEPENDENT = 2 ** -94;

/** Takes the part of `vector` that lies along `axis` out of it, and says how many times `axis` that was. */
function projectOut(vector: Float64Array, axis: Float64Array, axisSquared: number): number {
  const share = dotProduct(axis, vector) / axisSquared;
  for (let i = 0; i < vector.length; i++) vector[i] -= share * axis[i];
  return share;
}

/**
 * A linear model, fitted by modified Gram-Schmidt on centred variables. The normal equations are never formed, so
 * neither a large mean nor nearly dependent variables cost twice their digits.
 */
export class LinearFit {
  readonly slopes: number[] = [];
  readonly explainedSquares: number;
  readonly residualSquares: number;
  /** The degrees of freedom of the residuals. */
  readonly freedom: number;

  private readonly count: number;
  private readonly meanOfY: number;
  private readonly meansOfX: number[];
  /** Variable j is its own axis plus `overlaps[j][i]` times each earlier axis i. */
  private readonly overlaps: number[][] = [];
  private readonly axisSquares: number[] = [];
  private dependent = false;

  /** Undefined if the variables do not determine the slopes. */
  static of(y: Float64Array, variables: readonly Float64Array[], hasIntercept: boolean): LinearFit | undefined {
    const fit = new LinearFit(y, variables, hasIntercept);
    return fit.dependent ? undefined : fit;
  }

  private constructor(
    y: Float64Array,
    variables: readonly Float64Array[],
    readonly hasIntercept: boolean,
  ) {
    const { overlaps, axisSquares, slopes } = this;
    const centred = (values: Float64Array): Float64Array => (hasIntercept ? deviations(values) : values.slice());
    const axes = variables.map(centred);
    axes.forEach((axis, index) => {
      const before = dotProduct(axis, axis);
      overlaps.push(axisSquares.map((squared, earlier) => projectOut(axis, axes[earlier], squared)));
      axisSquares.push(index === 0 ? before : dotProduct(axis, axis));
      this.dependent ||= axisSquares[index] <= before * DEPENDENT;
    });

    const residuals = centred(y);
    slopes.push(...axes.map((axis, index) => projectOut(residuals, axis, axisSquares[index])));
    this.explainedSquares = slopes.reduce((sum, share, index) => sum + share * share * axisSquares[index], 0);
    for (let later = slopes.length - 1; later > 0; later--) {
      overlaps[later].forEach((overlap, earlier) => (slopes[earlier] -= overlap * slopes[later]));
    }

    this.count = y.length;
    this.freedom = y.length - variables.length - Number(hasIntercept);
    this.residualSquares = this.freedom === 0 ? 0 : dotProduct(residuals, residuals);
    this.meanOfY = hasIntercept ? mean(y) : 0;
    this.meansOfX = variables.map((values) => (hasIntercept ? mean(values) : 0));
  }

  get intercept(): number {
    return this.predict(() => 0);
  }

  /** The standard error of the residuals. */
  get standardError(): number {
    return this.residualSquares === 0 ? 0 : Math.sqrt(this.residualSquares / this.freedom);
  }

  get interceptError(): number {
    return this.standardError * Math.sqrt(1 / this.count + this.leverage(this.meansOfX));
  }

  slopeError(variable: number): number {
    return this.standardError * Math.sqrt(this.leverage(this.slopes.map((_, index) => Number(index === variable))));
  }

  predict(valueOf: (variable: number) => number): number {
    return this.slopes.reduce(
      (sum, slope, index) => sum + slope * (valueOf(index) - this.meansOfX[index]),
      this.meanOfY,
    );
  }

  /** The variance of a combination of the slopes, in units of that of the residuals. */
  private leverage(weights: readonly number[]): number {
    const onAxes: number[] = [];
    this.overlaps.forEach((overlaps, index) => onAxes.push(weights[index] - dotProduct(overlaps, onAxes)));
    return onAxes.reduce((sum, weight, index) => sum + (weight * weight) / this.axisSquares[index], 0);
  }
}

import { type CellError, isError, type Scalar } from "../../model/value.js";
import { CompensatedSum } from "../../numeric/compensated-sum.js";
import type { Grid } from "../values/grid.js";
import type { Memory } from "./memory.js";
import { type Fold, Resumption } from "./resumption.js";
import { Track } from "./track.js";

class Products implements Fold<Products> {
  constructor(readonly sum = new CompensatedSum()) {}

  take(values: readonly Scalar[]): void {
    let product = 1;
    for (const value of values) product *= typeof value === "number" ? value : 0;
    this.sum.add(product);
  }

  copy(): Products {
    return new Products(this.sum.copy());
  }
}

const products = new Resumption(() => new Products());

/** The sum of the products of ranges that grow in step from formula to formula. Undefined for any other grids. */
export function resumedSumOfProducts(grids: readonly Grid[], memory: Memory): number | CellError | undefined {
  const track = Track.of(grids);
  const fold = track && products.over(track, memory);
  return fold === undefined || isError(fold) ? fold : fold.sum.total;
}

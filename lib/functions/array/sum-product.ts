import { array, define, repeated } from "../../engine/index.js";
import { resumedSumOfProducts } from "../../engine/recall/running-products.js";
import { sumOfProducts } from "../../engine/values/products.js";

export const SUMPRODUCT = define({
  name: "SUMPRODUCT",
  summary: "Multiplies arrays of one size element by element, and adds the products up. Text counts as 0.",
  params: [repeated(array("array"))],
  examples: [
    ["=SUMPRODUCT({1,2,3};{4,5,6})", 32],
    ["=SUMPRODUCT(({1,2,3}>1)*{4,5,6})", 11],
  ],
  compute: (grids, context) => resumedSumOfProducts(grids, context.memory) ?? sumOfProducts(grids, context),
});

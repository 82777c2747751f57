import { define, number, optional } from "../../engine/index.js";
import { NO_CONVERGENCE } from "../../model/value.js";
import { discountedSum, periodicReturn } from "../../numeric/finance/cash-flows.js";
import { flowArguments, flowRange } from "./flow-kinds.js";

const USUAL_GUESS = 0.1;

export const NPV = define({
  name: "NPV",
  summary: "What cash flows at the ends of successive periods are worth today.",
  params: [number("rate"), flowArguments("flow")],
  format: "currency",
  examples: [["=NPV(0.25;100;200)", 208]],
  compute: (rate, flows) => discountedSum(flows, (index) => index + 1, rate),
});

export const IRR = define({
  name: "IRR",
  summary: "The rate at which cash flows in successive periods are worth nothing today.",
  params: [flowRange("flows"), optional(number("guess"), USUAL_GUESS)],
  format: "percent",
  examples: [["=IRR({-100;50;70})", 0.123212459828649]],
  compute: (flows, guess) => {
    const root = periodicReturn(flows, guess === -1 ? USUAL_GUESS : guess);
    return Number.isNaN(root) ? NO_CONVERGENCE : root;
  },
});

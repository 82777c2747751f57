import { type Context, defineAddIn, type FunctionDefinition } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";
import { type CouponPeriod, couponPeriod } from "../../numeric/finance/coupon-period.js";
import { serialOf } from "../date-time/kinds.js";
import { basis, frequency, maturity, settlement } from "./kinds.js";

function couponFact(
  name: string,
  summary: string,
  example: number,
  factOf: (period: CouponPeriod, context: Context) => number,
): FunctionDefinition {
  return defineAddIn({
    name,
    summary,
    params: [settlement, maturity, frequency, basis],
    examples: [[`=${name}("2001-01-25";"2001-11-15";2;1)`, example]],
    compute: (settlement, maturity, frequency, basis, context) =>
      settlement < maturity ? factOf(couponPeriod(settlement, maturity, frequency, basis), context) : INVALID_ARGUMENT,
  });
}

export const COUPDAYBS = couponFact(
  "COUPDAYBS",
  "The days from the last coupon to settlement.",
  71,
  ({ elapsed }) => elapsed,
);

export const COUPDAYS = couponFact(
  "COUPDAYS",
  "The days in the coupon period that settlement falls in.",
  181,
  ({ length }) => length,
);

export const COUPDAYSNC = couponFact(
  "COUPDAYSNC",
  "The days from settlement to the next coupon.",
  110,
  ({ left }) => left,
);

export const COUPNUM = couponFact(
  "COUPNUM",
  "How many coupons are paid after settlement.",
  2,
  ({ remaining }) => remaining,
);

export const COUPPCD = couponFact(
  "COUPPCD",
  "The date of the last coupon on or before settlement.",
  36845,
  ({ start }, context) => serialOf(start, context),
);

export const COUPNCD = couponFact(
  "COUPNCD",
  "The date of the first coupon after settlement.",
  37026,
  ({ end }, context) => serialOf(end, context),
);

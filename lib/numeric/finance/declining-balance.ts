/** Depreciation by a fixed share of what is left. Nothing here loops over the periods, which may be any number. */

export interface Asset {
  readonly cost: number;
  readonly salvage: number;
  readonly life: number;
  /** The share written off in each period, times the life. */
  readonly factor: number;
}

function shareOf({ factor, life }: Asset): number {
  return Math.min(factor / life, 1);
}

function bookValue(asset: Asset, periods: number): number {
  return Math.max(asset.salvage, asset.cost * (1 - shareOf(asset)) ** periods);
}

/** For the period that ends at the given time. */
export function decliningCharge(asset: Asset, period: number): number {
  const opening = bookValue(asset, period - 1);
  return Math.min(opening * shareOf(asset), opening - asset.salvage);
}

/** What each period would bear if all that is left after some periods were spread evenly. */
function evenCharge(asset: Asset, periods: number): number {
  return (bookValue(asset, periods) - asset.salvage) / (asset.life - periods);
}

/** How many periods pass before the even charge is the larger. It then stays so, which allows bisection. */
function periodsBeforeSwitch(asset: Asset): number {
  let declining = -1;
  let even = Math.ceil(asset.life);
  for (;;) {
    const middle = Math.floor(declining / 2 + even / 2);
    if (middle <= declining || middle >= even) return even;
    if (evenCharge(asset, middle) > decliningCharge(asset, middle + 1)) even = middle;
    else declining = middle;
  }
}

/** A part of a period bears its share of that period's charge. */
function decliningBetween(asset: Asset, start: number, end: number): number {
  const firstWhole = Math.ceil(start);
  const lastWhole = Math.floor(end);
  if (firstWhole > lastWhole) return (end - start) * decliningCharge(asset, firstWhole);
  const head = start < firstWhole ? (firstWhole - start) * decliningCharge(asset, firstWhole) : 0;
  const tail = (end - lastWhole) * decliningCharge(asset, lastWhole + 1);
  return head + (bookValue(asset, firstWhole) - bookValue(asset, lastWhole)) + tail;
}

/** Between two times; with `switches`, in a straight line from the period in which that writes off more. */
export function chargeBetween(asset: Asset, start: number, end: number, switches: boolean): number {
  if (start === end) return 0;
  const turn = switches ? periodsBeforeSwitch(asset) : Infinity;
  if (end <= turn) return decliningBetween(asset, start, end);
  const declining = start < turn ? decliningBetween(asset, start, turn) : 0;
  return declining + (end - Math.max(start, turn)) * evenCharge(asset, turn);
}

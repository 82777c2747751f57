import type { Scalar } from "../../../model/value.js";
import type { Context } from "../../context.js";
import { Topic } from "../../recall/memory.js";
import { firstAtLeast } from "../bisect.js";
import type { Criterion } from "../criteria/criterion.js";
import { type Key, keyOf } from "../criteria/keys.js";
import { type Holder, notesOn, type Track } from "./track.js";
import type { Vector } from "./vector.js";

/**
 * Where each value of a track is. Constants are filed at once, and a formula only when a scan would reach it.
 * Steps count along the track in the direction of the search, so a backward index is a forward one in a mirror.
 */
class ExactIndex {
  private readonly steps = new Map<Key, number | number[]>();
  /** Leads from each step to the next formula that is not filed yet, which leads to itself. */
  private unfiled: Int32Array | undefined;

  constructor(
    private readonly track: Track,
    private readonly backward: boolean,
  ) {
    const { length } = track;
    for (let step = 0; step < length; step++) {
      const position = this.mirror(step);
      if (!track.isFormula(position)) this.file(track.read(position) as Scalar, step);
      else (this.unfiled ??= new Int32Array(length + 1).map((_, at) => Math.min(at + 1, length)))[step] = step;
    }
    track.grow(length);
  }

  /** A position in the vector, or -1. Undefined if a cycle is in the way. */
  find(vector: Vector, criterion: Criterion, keys: readonly Key[]): number | undefined {
    const { offset, used } = vector;
    const start = Math.max(0, this.backward ? this.mirror(offset + used - 1) : offset);
    const end = this.backward ? this.mirror(offset) + 1 : offset + used;
    for (;;) {
      // Asked afresh after each read, which may have run other lookups that filed more.
      let found = end;
      for (const key of keys) found = this.firstFiled(key, start, found, vector, criterion);
      const step = this.nextUnfiled(start);
      if (step >= found) return found < end ? this.mirror(found) - offset : -1;
      const value = this.track.read(this.mirror(step));
      if (value === undefined) return undefined;
      if (this.unfiled?.[step] !== step) continue;
      this.unfiled[step] = step + 1;
      this.file(value, step);
    }
  }

  private mirror(step: number): number {
    return this.backward ? this.track.length - 1 - step : step;
  }

  private file(value: Scalar, step: number): void {
    if (value === null) return;
    const key = keyOf(value);
    const known = this.steps.get(key);
    if (known === undefined) this.steps.set(key, step);
    else if (typeof known === "number") this.steps.set(key, known < step ? [known, step] : [step, known]);
    else if (known[known.length - 1] < step) known.push(step);
    else known.splice(firstAtLeast(known, step), 0, step);
  }

  private firstFiled(key: Key, start: number, end: number, vector: Vector, criterion: Criterion): number {
    const known = this.steps.get(key);
    if (known === undefined) return end;
    const isSure = typeof key === "string";
    if (typeof known === "number" && isSure) return known >= start && known < end ? known : end;
    const steps = typeof known === "number" ? [known] : known;
    for (let index = firstAtLeast(steps, start); index < steps.length && steps[index] < end; index++) {
      if (isSure || vector.meets(criterion, this.mirror(steps[index]) - vector.offset)) return steps[index];
    }
    return end;
  }

  private nextUnfiled(start: number): number {
    const { unfiled, track } = this;
    if (!unfiled) return Infinity;
    let step = Math.min(start, track.length);
    while (unfiled[step] !== step) step = unfiled[step] = unfiled[unfiled[step]];
    return step < track.length ? step : Infinity;
  }
}

const FORWARD = { topic: new Topic<Holder<ExactIndex>>(), create: (track: Track) => new ExactIndex(track, false) };
const BACKWARD = { topic: new Topic<Holder<ExactIndex>>(), create: (track: Track) => new ExactIndex(track, true) };

/** What a scan for a criterion with these keys would find. Undefined where it is better to scan. */
export function findByKeys(
  vector: Vector,
  criterion: Criterion,
  keys: readonly Key[],
  backward: boolean,
  context: Context,
): number | undefined {
  const { topic, create } = backward ? BACKWARD : FORWARD;
  return notesOn(topic, vector, context, create)?.find(vector, criterion, keys);
}

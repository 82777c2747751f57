import { expect } from "chai";
import { mutate, randomFrom } from "./mutate.js";
import { findingFor, TARGETS } from "./targets.js";

describe("the fuzzer's targets", () => {
  for (const [name, target] of Object.entries(TARGETS)) {
    it(`${name} takes its first seed, and answers a few mutations with a result or our own error`, async () => {
      await target.run(target.seeds[0]);
      const random = randomFrom(1);
      for (let count = 0; count < 100; count++) {
        const input = mutate(target.seeds[0], target.pieces, random);
        expect(await findingFor(target, input), input).to.equal(undefined);
      }
    });
  }
});

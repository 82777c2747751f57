import { withRoom } from "./growth.js";
import { CellError, type Scalar } from "./value.js";

const enum Kind {
  Empty,
  Number,
  Text,
  Error,
}

/** A growing list of values in typed arrays: nine bytes each, and nothing for the garbage collector to trace. */
export class ValueStore {
  private kinds = new Uint8Array(0);
  /** The number itself, an error's code, or a position in `texts`. */
  private numbers = new Float64Array(0);
  private readonly texts: string[] = [];
  private readonly freeTexts: number[] = [];

  reserve(length: number): void {
    this.kinds = withRoom(this.kinds, length);
    this.numbers = withRoom(this.numbers, length);
  }

  get(index: number): Scalar {
    const kind: Kind = this.kinds[index];
    if (kind === Kind.Number) return this.numbers[index];
    if (kind === Kind.Text) return this.texts[this.numbers[index]];
    return kind === Kind.Error ? CellError.of(this.numbers[index]) : null;
  }

  set(index: number, value: Scalar): void {
    if (this.kinds[index] === Kind.Text) this.freeTexts.push(this.numbers[index]);
    if (typeof value === "number") {
      this.kinds[index] = Kind.Number;
      this.numbers[index] = value;
    } else if (typeof value === "string") {
      const position = this.freeTexts.pop() ?? this.texts.length;
      this.texts[position] = value;
      this.kinds[index] = Kind.Text;
      this.numbers[index] = position;
    } else {
      this.kinds[index] = value === null ? Kind.Empty : Kind.Error;
      this.numbers[index] = value === null ? 0 : value.code;
    }
  }
}

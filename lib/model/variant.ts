import { columnName } from "./address.js";
import type { Dialect, Formula, Template, TextPart } from "./formula.js";

/** A formula that fills a template's gaps in its own way. It has no text until one is asked for. */
export class Variant implements Formula {
  isReused = false;

  constructor(
    readonly template: Template,
    readonly fillings: readonly (number | string)[],
    readonly row: number,
    readonly column: number,
  ) {}

  get text(): string {
    const { formula, parts } = this.template;
    let text = "";
    let done = 0;
    let gap = 0;
    for (const part of parts) {
      text += formula.text.slice(done, part.start) + this.spell(part, part.isGap ? this.fillings[gap++] : part.value);
      done = part.end;
    }
    return text + formula.text.slice(done);
  }

  get dialect(): Dialect {
    return this.template.formula.dialect;
  }

  get sheet(): number {
    return this.template.formula.sheet;
  }

  get moves(): boolean {
    return true;
  }

  private spell({ kind, moves }: TextPart, filling: number | string): number | string {
    if (kind === "row") return Number(filling) + (moves ? this.row : 0) + 1;
    return kind === "column" ? columnName(Number(filling) + (moves ? this.column : 0)) : filling;
  }
}

import type { Dialect, Formula, Template } from "./formula.js";

/** A formula that is another but for its constants. It has no text of its own until one is asked for. */
export class Variant implements Formula {
  constructor(
    readonly template: Template,
    readonly constants: readonly (number | string)[],
  ) {}

  get text(): string {
    const { formula, gaps } = this.template;
    const pieces = gaps.map(
      ({ start }, index) => formula.text.slice(gaps[index - 1]?.end ?? 0, start) + this.constants[index],
    );
    return pieces.join("") + formula.text.slice(gaps[gaps.length - 1].end);
  }

  get dialect(): Dialect {
    return this.template.formula.dialect;
  }

  get sheet(): number {
    return this.template.formula.sheet;
  }

  get row(): number {
    return this.template.formula.row;
  }

  get column(): number {
    return this.template.formula.column;
  }

  get moves(): boolean {
    return this.template.formula.moves;
  }
}

import { parse } from "../../formula/parse.js";
import { FormulaSyntaxError, syntaxOf } from "../../formula/syntax.js";
import { tokenize } from "../../formula/tokenize.js";
import type { Expression, ExpressionOf } from "../../formula/tree.js";
import type { DefinedName, Formula } from "../../model/formula.js";
import type { Limits } from "../../model/limits.js";
import type { Sheet } from "../../model/sheet.js";
import { type CellError, CIRCULAR, NAME_ERROR, REFERENCE_ERROR, STACK_OVERFLOW } from "../../model/value.js";
import type { WorkbookData } from "../../model/workbook.js";
import { Unverifiable } from "../context.js";
import type { FunctionDefinition, FunctionLibrary } from "../declare/define.js";
import { AreaList } from "../values/area.js";
import { toValue } from "../values/coerce.js";
import { operateOnValues } from "../values/elementwise.js";
import { Matrix } from "../values/matrix.js";
import type { Operand, Value } from "../values/operand.js";
import { Operation } from "../values/operators.js";
import { compileCall, formatRuleOf } from "./call.js";
import { compileCombination, compileOperators } from "./chain.js";
import type { Code, Compiler, Scope } from "./code.js";
import type { Labels } from "./labels.js";
import { columnOf, Placement, rowOf } from "./placement.js";
import { sheetsOf } from "./resolve-reference.js";
import {
  chainFormat,
  fixedFormat,
  type FormatRule,
  lastFormat,
  negatedFormat,
  noFormat,
  withFormat,
} from "./result-format.js";

/** What the formulas of one workbook are compiled against. */
export interface Surroundings {
  readonly workbook: WorkbookData;
  readonly library: FunctionLibrary;
  readonly limits: Limits;
  readonly labels: Labels;
}

/** Defined names add their own nesting to a formula's. */
const MOST_NESTING = 600;

export function findFunction(
  library: FunctionLibrary,
  name: string,
  { dialect }: Formula,
): FunctionDefinition | undefined {
  return library.find(name, dialect === "openformula" ? "stored" : "typed");
}

function failWith(problem: CellError | Unverifiable): Code<CellError> {
  return () => {
    if (problem instanceof Unverifiable) throw problem;
    return problem;
  };
}

/** One formula, compiled to closures, with what it reads and calls. */
export class Program implements Compiler {
  readonly code: Code;
  /** Every reference that is written out, here or in a name. Those that functions make up are not among them. */
  readonly reads: Placement[] = [];
  readonly functions = new Set<string>();
  /** How deeply its closures nest. */
  height = 0;
  private depth = 0;
  /** Undefined while the name is being compiled. */
  private names: Map<string, Code | undefined> | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly formula: Formula,
    tracksFormat: boolean,
    sheet: Sheet = surroundings.workbook.sheets[formula.sheet],
  ) {
    const inArray = formula.array !== undefined;
    this.code = this.text({ compiler: this, sheet, origin: formula, inArray, tracksFormat, variables: undefined });
  }

  operand(expression: Expression, scope: Scope): Code {
    this.height = Math.max(this.height, ++this.depth);
    const [code, rule] = this.depth > MOST_NESTING ? [failWith(STACK_OVERFLOW)] : this.node(expression, scope);
    this.depth--;
    return scope.tracksFormat ? withFormat(code, rule ?? noFormat) : code;
  }

  value(expression: Expression, scope: Scope): Code<Value> {
    if (expression.kind === "reference" && !expression.reference.to && !scope.tracksFormat) {
      const placements = this.placements(expression, scope);
      if (!Array.isArray(placements)) return failWith(placements);
      const [{ sheet, firstRow, firstColumn }] = placements;
      return (frame) => frame.cells.valueAt(sheet, rowOf(firstRow, frame.row), columnOf(firstColumn, frame.column));
    }
    const label = expression.kind === "label" && !scope.inArray ? this.label(expression.text, scope, true) : undefined;
    const code =
      label && !scope.tracksFormat ? label : label ? withFormat(label, noFormat) : this.operand(expression, scope);
    if (expression.kind === "constant" || expression.kind === "binary") return code as Code<Value>;
    const { inArray } = scope;
    return (frame) => toValue(code(frame), inArray, frame);
  }

  private text(scope: Scope): Code {
    const { text, dialect } = scope.origin;
    if (dialect === "foreign")
      return failWith(new Unverifiable("is written in a formula syntax that is not supported"));
    let expression: Expression;
    try {
      expression = parse(tokenize(text, syntaxOf(dialect)), this.surroundings.limits);
    } catch (error) {
      if (!(error instanceof FormulaSyntaxError)) throw error;
      if (!error.result) return failWith(new Unverifiable(error.message));
      expression = { kind: "constant", value: error.result };
    }
    return this.operand(expression, scope);
  }

  private node(expression: Expression, scope: Scope): [Code, FormatRule?] {
    switch (expression.kind) {
      case "constant": {
        const { value } = expression;
        return [() => value];
      }
      case "omitted":
        return [() => null];
      case "array": {
        const matrix = Matrix.ofRows(expression.rows);
        return [() => matrix, expression.isLogical ? fixedFormat("boolean") : noFormat];
      }
      case "reference":
        return [this.reference(expression, scope)];
      case "name":
        return [this.name(expression, scope), lastFormat];
      case "label":
        return [this.label(expression.text, scope, false) ?? failWith(NAME_ERROR)];
      case "unary": {
        const operand = this.value(expression.operand, scope);
        const isPercent = expression.operator === "%";
        const [operation, by] = isPercent ? [Operation.Divide, 100] : [Operation.Multiply, -1];
        const code: Code = (frame) => operateOnValues(operation, operand(frame), by, frame);
        return [code, isPercent ? fixedFormat("percent") : negatedFormat];
      }
      case "binary": {
        const { code, operations } = compileOperators(expression, scope);
        return [code, chainFormat(operations)];
      }
      case "combination":
        return [compileCombination(expression, scope)];
      case "call":
        return this.call(expression, scope);
    }
  }

  private call({ name, args }: ExpressionOf<"call">, scope: Scope): [Code, FormatRule?] {
    const definition = findFunction(this.surroundings.library, name, scope.origin);
    this.functions.add(definition?.name ?? name.toUpperCase());
    if (definition)
      return [
        compileCall(definition, args, scope),
        scope.tracksFormat ? formatRuleOf(definition, args.length) : undefined,
      ];
    // The arguments never run, but what they read is still worth knowing.
    for (const argument of args) this.operand(argument, scope);
    return [failWith(new Unverifiable(`calls ${name}, a macro or a function that is not supported`))];
  }

  private placements({ reference }: ExpressionOf<"reference">, scope: Scope): Placement[] | CellError | Unverifiable {
    const shift = scope.origin.moves ? scope.sheet.index - scope.origin.sheet : 0;
    const sheets = sheetsOf(this.surroundings.workbook, reference, scope.sheet, shift);
    if (!Array.isArray(sheets)) return sheets;
    const placements = sheets.map((sheet) => Placement.of(sheet, reference, scope.origin));
    for (const placement of placements) this.reads.push(placement);
    return placements;
  }

  private reference(expression: ExpressionOf<"reference">, scope: Scope): Code {
    const placements = this.placements(expression, scope);
    if (!Array.isArray(placements)) return failWith(placements);
    const [only] = placements;
    if (placements.length === 1) return ({ row, column, cells }) => only.areaFrom(row, column, cells);
    return ({ row, column, cells }) =>
      new AreaList(
        placements.map((each) => each.areaFrom(row, column, cells)),
        true,
      );
  }

  private name({ name, sheet: sheetName }: ExpressionOf<"name">, scope: Scope): Code {
    const { workbook } = this.surroundings;
    const variable = sheetName === undefined ? scope.variables?.get(name.toUpperCase()) : undefined;
    if (variable) return variable;
    const sheet = sheetName === undefined ? scope.sheet : workbook.sheetNamed(sheetName);
    if (!sheet) return failWith(REFERENCE_ERROR);
    const defined = workbook.nameSeenFrom(sheet, name);
    if (defined) return this.definedName(defined, sheet, scope);
    const dot = sheetName === undefined ? name.indexOf(".") : -1;
    if (dot > 0 && workbook.sheetNamed(name.slice(0, dot))) {
      return this.name({ kind: "name", name: name.slice(dot + 1), sheet: name.slice(0, dot) }, scope);
    }
    return this.label(name, scope, false) ?? failWith(NAME_ERROR);
  }

  /** Compiled once and evaluated once, however often names mention each other. */
  private definedName({ name, formula }: DefinedName, owner: Sheet, scope: Scope): Code {
    const key = [name, owner.index, scope.inArray, scope.tracksFormat].join();
    const names = (this.names ??= new Map());
    if (names.has(key)) return names.get(key) ?? failWith(CIRCULAR);
    names.set(key, undefined);
    const body = this.text({ ...scope, origin: formula, variables: undefined });
    let serial = -1;
    let known: Operand = null;
    const code: Code = (frame) => {
      if (serial !== frame.serial) [known, serial] = [body(frame), frame.serial];
      return known;
    };
    names.set(key, code);
    return code;
  }

  /** Where one value is wanted, a label gives the cell in line with the formula, even past its block of data. */
  private label(text: string, { sheet }: Scope, wantsOneValue: boolean): Code | undefined {
    const locate = this.surroundings.labels.find(text, sheet);
    if (!locate) return undefined;
    return (frame) => {
      const found = locate(frame.row, frame.column);
      if (!wantsOneValue || found.isDeclared) return frame.area(found.sheet, found);
      const row = found.runsDown && frame.column !== found.left ? frame.row : found.top;
      const column = !found.runsDown && frame.row !== found.top ? frame.column : found.left;
      if (row < found.top || column < found.left) return REFERENCE_ERROR;
      return frame.area(found.sheet, { top: row, left: column, bottom: row, right: column });
    };
  }
}

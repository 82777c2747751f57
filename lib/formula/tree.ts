import type { CellError } from "../model/value.js";
import type { Reference } from "./reference.js";
import type { ReferenceOperator, ValueOperator } from "./token.js";

export type Constant = number | string | CellError;

export type Expression =
  | { readonly kind: "constant"; readonly value: Constant; readonly start?: number }
  | { readonly kind: "array"; readonly rows: readonly (readonly (Constant | null)[])[]; readonly isLogical: boolean }
  | { readonly kind: "reference"; readonly reference: Reference }
  | { readonly kind: "name"; readonly name: string; readonly sheet: string | undefined }
  | { readonly kind: "label"; readonly text: string }
  | { readonly kind: "omitted" }
  | { readonly kind: "unary"; readonly operator: "-" | "%"; readonly operand: Expression }
  | { readonly kind: "binary"; readonly operator: ValueOperator; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: "combination";
      readonly operator: ReferenceOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] };

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

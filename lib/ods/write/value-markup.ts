import { typeOfNumber } from "../../format/cell-format.js";
import { formatValue } from "../../format/format-value.js";
import { fifteenDigits } from "../../format/general.js";
import { storedDate, storedDuration } from "../../format/iso.js";
import type { FormatContext } from "../../format/locale.js";
import { typeThatHolds } from "../../format/spell-value.js";
import { storable } from "../../model/agreement.js";
import { ValueType } from "../../model/cell-table.js";
import type { NumberFormat } from "../../model/number-format.js";
import { isError, type Scalar } from "../../model/value.js";
import { escapeXml } from "../xml/escape.js";
import { type KnownPrefix, NAMESPACES, type NamespaceScope } from "../xml/namespaces.js";

const TYPE_NAMES = ["", "float", "percentage", "currency", "date", "time", "boolean", "string"];
const NEEDS_MARKUP = /[&<>"\t\n\r]|^ | {2}| $/;

/** A prefix for a namespace, and the attribute that declares it if the document does not. */
export function prefixIn(scope: NamespaceScope, namespace: KnownPrefix): { prefix: string; declaration: string } {
  const known = scope.prefixFor(namespace);
  if (known !== undefined) return { prefix: known, declaration: "" };
  let prefix: string = namespace;
  while (scope.uriOf(prefix) !== undefined) prefix += "_";
  return { prefix, declaration: ` xmlns:${prefix}="${NAMESPACES[namespace]}"` };
}

/** Spells a cell's value as Calc does, with the prefixes of one place in the document. */
export class ValueMarkup {
  private readonly office: string;
  private readonly text: string;
  private readonly extension: string | undefined;
  /** By type: all before the value, and all after it. */
  private readonly openings: string[];
  private readonly closings: string[];

  constructor(
    scope: NamespaceScope,
    hasExtendedTypes: boolean,
    private readonly context: FormatContext,
  ) {
    const office = prefixIn(scope, "office");
    const text = prefixIn(scope, "text");
    this.office = office.prefix;
    this.text = text.prefix;
    this.extension = hasExtendedTypes ? scope.prefixFor("calcext") : undefined;
    this.openings = TYPE_NAMES.map((name, type) => {
      const attribute = type <= ValueType.Currency ? "value" : `${name}-value`;
      return `${office.declaration}${text.declaration} ${office.prefix}:value-type="${name}" ${office.prefix}:${attribute}="`;
    });
    this.closings = TYPE_NAMES.map((name) => this.closing(name));
  }

  /** Each attribute starts with a space. A formula that shows nothing is stored as an empty text. */
  attributes(value: Scalar, format: NumberFormat, currency = format.currency): string {
    const { openings, closings } = this;
    if (typeof value !== "number") {
      if (isError(value)) return openings[ValueType.String] + this.closing("error");
      return openings[ValueType.String] + escapeXml(storable(value ?? "")) + closings[ValueType.String];
    }
    const type = typeThatHolds(value, typeOfNumber(format));
    if (type === ValueType.Boolean) return openings[type] + String(value === 1) + closings[type];
    if (type === ValueType.Date) return openings[type] + storedDate(value, this.context.nullDate) + closings[type];
    if (type === ValueType.Time) return openings[type] + storedDuration(value) + closings[type];
    const unit = type === ValueType.Currency && currency ? `" ${this.office}:currency="${escapeXml(currency)}` : "";
    return openings[type] + fifteenDigits(value) + unit + closings[type];
  }

  /** The text that a value is shown as. */
  paragraphs(value: Scalar, format: NumberFormat): string {
    return this.paragraphsOf(
      value === null ? "" : isError(value) ? value.text : formatValue(value, format, this.context),
    );
  }

  paragraphsOf(shown: string): string {
    const { text } = this;
    shown = storable(shown);
    if (!NEEDS_MARKUP.test(shown)) return shown === "" ? `<${text}:p/>` : `<${text}:p>${shown}</${text}:p>`;
    return shown
      .split("\n")
      .map((line) => (line === "" ? `<${text}:p/>` : `<${text}:p>${this.line(line)}</${text}:p>`))
      .join("");
  }

  /** Readers may collapse white space, so it is spelled out wherever that would lose some. */
  private line(line: string): string {
    const { text } = this;
    const spaces = (count: number): string => (count === 1 ? `<${text}:s/>` : `<${text}:s ${text}:c="${count}"/>`);
    return line
      .split("\t")
      .map((piece) =>
        escapeXml(piece).replace(/ +/g, ({ length }: string, at: number) =>
          at === 0 ? spaces(length) : length === 1 ? " " : ` ${spaces(length - 1)}`,
        ),
      )
      .join(`<${text}:tab/>`);
  }

  private closing(type: string): string {
    return this.extension === undefined ? '"' : `" ${this.extension}:value-type="${type}"`;
  }
}

/** XPath 1.0 over a text. Entities are never expanded, and nothing is fetched. */

import type { Document, Element, Node } from "@xmldom/xmldom";
import { Unverifiable } from "../../engine/index.js";
import { onDemand } from "../../vendor/on-demand.js";

/** The library compares each node that it selects with all the others. */
const MOST_NODES = 50_000;
/** Predicates within predicates can take a time that is exponential in the length of the path. */
const MOST_VISITS = 5_000_000;
const PRECEDES = 2;
const FOLLOWS = 4;
const UNPARSED = /<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>/gs;

/** The parser lets these pass. */
function hasBareAmpersand(xml: string): boolean {
  return /&(?![#\w]+;)/.test(xml.replace(UNPARSED, ""));
}

function parse(xml: string): Document {
  const { DOMParser, onWarningStopParsing } = onDemand("@xmldom/xmldom");
  if (xml.includes("<!ENTITY")) throw new Unverifiable("FILTERXML does not expand entities");
  return new DOMParser({ onError: onWarningStopParsing, locator: false }).parseFromString(xml, "text/xml");
}

function nodesInOrder(document: Document): Map<Node, number> {
  const order = new Map<Node, number>();
  const waiting: Node[] = [document];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    order.set(node, order.size);
    for (const attribute of (node as Element).attributes ?? []) order.set(attribute, order.size);
    for (let child = node.lastChild; child; child = child.previousSibling) waiting.push(child);
  }
  return order;
}

/** Makes the nodes count the visits to them, and know their order without a walk along their siblings. */
function boundWork(document: Document): void {
  const order = nodesInOrder(document);
  if (order.size > MOST_NODES) throw new Unverifiable("the document is too large for FILTERXML");
  let visits = 0;
  for (const [node, place] of order) {
    const { nodeType } = node;
    const visit = (): number => {
      if (++visits > MOST_VISITS) throw new Unverifiable("the path takes too long for FILTERXML");
      return nodeType;
    };
    Object.defineProperty(node, "nodeType", { get: visit });
    node.compareDocumentPosition = (other) => ((order.get(other) ?? Infinity) < place ? PRECEDES : FOLLOWS);
  }
}

function textOf(node: Node): string {
  return ((node as Document).documentElement ?? node).textContent ?? node.nodeValue ?? "";
}

/** A value, or the texts of the nodes that the path selects. Undefined if either argument is malformed. */
export function queryXml(xml: string, path: string): string | number | boolean | string[] | undefined {
  const select = onDemand("xpath").useNamespaces({});
  try {
    const document = parse(xml);
    if (hasBareAmpersand(xml)) return undefined;
    boundWork(document);
    const found = select(path, document);
    return Array.isArray(found) ? (found as Node[]).map(textOf) : found;
  } catch (thrown) {
    if (thrown instanceof Unverifiable) throw thrown;
    return undefined;
  }
}

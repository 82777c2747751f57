import type { XmlElement } from "./element.js";
import { characterData, type ElementReader, type Tag } from "./tag.js";

/** Reads the element that `tag` opens into a tree, and hands that over at its end. For small parts only. */
export function treeReader(tag: Tag, finished?: (element: XmlElement) => void): ElementReader {
  const attributes = new Map<string, string>();
  for (let index = 0; index < tag.count; index++) attributes.set(tag.names[index].canonical, tag.value(index));
  const element: XmlElement = { name: tag.name.canonical, attributes, children: [] };
  return {
    child: (inner) => treeReader(inner, (child) => element.children.push(child)),
    text: (bytes, start, end, encoding) => element.children.push(characterData(bytes, start, end, encoding)),
    end: () => finished?.(element),
  };
}

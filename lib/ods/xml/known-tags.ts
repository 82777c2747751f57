import type { Characters } from "./characters.js";
import { Literal } from "./literal.js";
import type { Name } from "./name.js";
import type { NamespaceScope } from "./namespaces.js";
import type { Tag } from "./tag.js";

/** What stands before a tag's first value, between two of its values, or after its last. */
class Joint extends Literal {
  readonly next: Joint[] = [];

  constructor(
    bytes: Buffer,
    readonly element: Name,
    /** Whose value follows. None at the end of the tag. */
    readonly attribute: Name | undefined,
    /** How far in that attribute starts, or the attributes end. */
    readonly offset: number,
    /** The quote that opens the value, or the byte before the tag's `>`. */
    readonly mark: number,
  ) {
    super(bytes);
  }
}

const MOST_ALTERNATIVES = 16;
const MOST_JOINTS = 2000;
const LONGEST_JOINT = 200;
const SLASH = 47;

/**
 * The start tags that have been met at one depth, less their values. A document repeats a few of them
 * endlessly, so a tag that the plain scan has once found sound need only be recognised.
 */
export class KnownTags {
  private readonly first: Joint[] = [];
  private joints = 0;

  /** Fills in `tag` from its bytes, and is true, if it is one of these. */
  recognise(tag: Tag, start: number, scope: NamespaceScope, characters: Characters): boolean {
    const { bytes, view, names, starts, valueStarts, valueEnds, encodings } = tag;
    const end = bytes.length;
    for (let joints = this.first, at = start, count = 0; ; count++) {
      let index = 0;
      while (index < joints.length && !joints[index].standsAt(view, at, end)) index++;
      if (index === joints.length) return false;
      const joint = joints[index];
      const { attribute } = joint;
      if (attribute === undefined) {
        tag.name = joint.element;
        tag.count = count;
        tag.attributesEnd = at + joint.offset;
        tag.end = at + joint.length;
        tag.isEmpty = joint.mark === SLASH;
        return joint.element.scope === scope;
      }
      if (attribute.scope !== scope) return false;
      names[count] = attribute;
      starts[count] = at + joint.offset;
      valueStarts[count] = at + joint.length;
      valueEnds[count] = at = characters.skip(bytes, at + joint.length, joint.mark);
      encodings[count] = characters.encoding;
      joints = joint.next;
    }
  }

  /** The tag must declare no namespace. */
  learn(tag: Tag): void {
    const { bytes, view, count } = tag;
    for (let joints = this.first, index = 0; index <= count; index++) {
      const start = index === 0 ? tag.start : tag.valueEnds[index - 1];
      let joint = joints.find((each) => each.standsAt(view, start, bytes.length));
      if (!joint) {
        const isLast = index === count;
        const end = isLast ? tag.end : tag.valueStarts[index];
        if (joints.length >= MOST_ALTERNATIVES || this.joints++ >= MOST_JOINTS || end - start > LONGEST_JOINT) return;
        const offset = (isLast ? tag.attributesEnd : tag.starts[index]) - start;
        const written = Buffer.from(bytes.subarray(start, end));
        joints.push(
          (joint = new Joint(
            written,
            tag.name,
            isLast ? undefined : tag.names[index],
            offset,
            bytes[end - (isLast ? 2 : 1)],
          )),
        );
      }
      joints = joint.next;
    }
  }
}

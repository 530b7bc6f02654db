import { JavaInterface } from "../../conversion/interfaces";
import type { char, int, Reference } from "../../primitives";
import { Cloneable } from "../lang/Cloneable";
import type { Map } from "../util/Map";
import type { Set } from "../util/Set";
import { Attribute as TextAttribute } from "./attributes";

/** Moves back and forth over a range of text. */
export abstract class CharacterIterator extends JavaInterface {
  protected static override readonly "~name": string = "java.text.CharacterIterator";
  static {
    Cloneable.mark(this);
  }

  /** What is read beyond either end. */
  static readonly DONE: char = 0xffff;

  abstract first(): char;
  abstract last(): char;
  abstract current(): char;
  abstract next(): char;
  abstract previous(): char;
  abstract setIndex(index: int): char;
  abstract getBeginIndex(): int;
  abstract getEndIndex(): int;
  abstract getIndex(): int;
  abstract override clone(): Reference;
}

/** Also gives the attributes of the text. A run is a stretch in which they do not change. */
export abstract class AttributedCharacterIterator extends CharacterIterator {
  protected static override readonly "~name": string = "java.text.AttributedCharacterIterator";

  static get Attribute(): typeof TextAttribute {
    return TextAttribute;
  }

  abstract getRunStart(): int;
  abstract getRunStart(attribute: TextAttribute | null): int;
  abstract getRunLimit(): int;
  abstract getRunLimit(attribute: TextAttribute | null): int;
  /** @javaName getRunStart */
  abstract getRunStartOfAll(attributes: Set<TextAttribute> | null): int;
  /** @javaName getRunLimit */
  abstract getRunLimitOfAll(attributes: Set<TextAttribute> | null): int;
  abstract getAttributes(): Map<TextAttribute, Reference | null>;
  abstract getAttribute(attribute: TextAttribute | null): Reference | null;
  abstract getAllAttributeKeys(): Set<TextAttribute>;
}

export declare namespace AttributedCharacterIterator {
  type Attribute = TextAttribute;
}

import type { int, Reference } from "../../primitives";
import { InvalidObjectException } from "../io/streamExceptions";
import { JavaObject } from "../lang/Object";
import { stringOf } from "../lang/stringOf";

/** The key of a property that a stretch of text can have. */
export class Attribute extends JavaObject {
  protected static override readonly "~name": string = "java.text.AttributedCharacterIterator$Attribute";
  protected static readonly "~serializable": boolean = true;

  static readonly LANGUAGE: Attribute = /* @__PURE__ */ new Attribute("language");
  static readonly READING: Attribute = /* @__PURE__ */ new Attribute("reading");
  static readonly INPUT_METHOD_SEGMENT: Attribute = /* @__PURE__ */ new Attribute("input_method_segment");

  readonly #name: string | null;

  protected constructor(name: string | null) {
    super();
    this.#name = name;
  }

  protected getName(): string | null {
    return this.#name;
  }

  protected readResolve(): Reference {
    return this["~resolve"](Attribute);
  }

  /** Only the library makes instances of its own classes, so each of those is a constant already. */
  protected "~resolve"(type: object): Reference {
    if (this.constructor === type) return this;
    throw new InvalidObjectException("subclass didn't correctly implement readResolve");
  }

  override equals(other: Reference | null): boolean {
    return this === other;
  }

  override hashCode(): int {
    return super.hashCode();
  }

  override toString(): string {
    return `${this.getClass().getName()}(${this.#name})`;
  }
}

/** The key of a field in formatted text. */
export class FormatField extends Attribute {
  protected static override readonly "~name": string = "java.text.Format$Field";

  protected constructor(name: string | null) {
    super(name);
  }
}

/** The value of an attribute that holds only for the whole of the text that it was given to. */
export class Annotation extends JavaObject {
  protected static override readonly "~name": string = "java.text.Annotation";

  readonly #value: Reference | null;

  constructor(value: Reference | null) {
    super();
    this.#value = value;
  }

  getValue(): Reference | null {
    return this.#value;
  }

  override toString(): string {
    return `${this.getClass().getName()}[value=${stringOf(this.#value)}]`;
  }
}

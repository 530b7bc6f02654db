import { type Class, primitiveClass } from "./Class";
import { JavaObject } from "./Object";

/** The type whose only value is null. */
export class Void extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Void";
  /** The class of the keyword `void`. */
  static readonly TYPE: Class<Void> = /* @__PURE__ */ primitiveClass("void");

  private constructor() {
    super();
  }
}

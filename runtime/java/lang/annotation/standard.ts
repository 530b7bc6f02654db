// The JRE's annotations that are kept at run time (JLS 9.6.4).
import type { Class } from "../Class";
import { Enum } from "../Enum";
import { Annotation } from "./Annotation";

export class RetentionPolicy extends Enum<RetentionPolicy> {
  protected static override readonly "~name": string = "java.lang.annotation.RetentionPolicy";

  static readonly SOURCE = /* @__PURE__ */ new RetentionPolicy("SOURCE", 0);
  static readonly CLASS = /* @__PURE__ */ new RetentionPolicy("CLASS", 1);
  static readonly RUNTIME = /* @__PURE__ */ new RetentionPolicy("RUNTIME", 2);
}

export class ElementType extends Enum<ElementType> {
  protected static override readonly "~name": string = "java.lang.annotation.ElementType";

  static readonly TYPE = /* @__PURE__ */ new ElementType("TYPE", 0);
  static readonly FIELD = /* @__PURE__ */ new ElementType("FIELD", 1);
  static readonly METHOD = /* @__PURE__ */ new ElementType("METHOD", 2);
  static readonly PARAMETER = /* @__PURE__ */ new ElementType("PARAMETER", 3);
  static readonly CONSTRUCTOR = /* @__PURE__ */ new ElementType("CONSTRUCTOR", 4);
  static readonly LOCAL_VARIABLE = /* @__PURE__ */ new ElementType("LOCAL_VARIABLE", 5);
  static readonly ANNOTATION_TYPE = /* @__PURE__ */ new ElementType("ANNOTATION_TYPE", 6);
  static readonly PACKAGE = /* @__PURE__ */ new ElementType("PACKAGE", 7);
  static readonly TYPE_PARAMETER = /* @__PURE__ */ new ElementType("TYPE_PARAMETER", 8);
  static readonly TYPE_USE = /* @__PURE__ */ new ElementType("TYPE_USE", 9);
  static readonly MODULE = /* @__PURE__ */ new ElementType("MODULE", 10);
  static readonly RECORD_COMPONENT = /* @__PURE__ */ new ElementType("RECORD_COMPONENT", 11);
}

export abstract class Retention extends Annotation {
  protected static override readonly "~name": string = "java.lang.annotation.Retention";

  abstract value(): RetentionPolicy;
}

export abstract class Target extends Annotation {
  protected static override readonly "~name": string = "java.lang.annotation.Target";

  abstract value(): ElementType[];
}

export abstract class Repeatable extends Annotation {
  protected static override readonly "~name": string = "java.lang.annotation.Repeatable";

  abstract value(): Class;
}

export abstract class Inherited extends Annotation {
  protected static override readonly "~name": string = "java.lang.annotation.Inherited";
}

export abstract class Documented extends Annotation {
  protected static override readonly "~name": string = "java.lang.annotation.Documented";
}

export abstract class Deprecated extends Annotation {
  protected static override readonly "~name": string = "java.lang.Deprecated";

  abstract since(): string;
  abstract forRemoval(): boolean;
}

export abstract class FunctionalInterface extends Annotation {
  protected static override readonly "~name": string = "java.lang.FunctionalInterface";
}

export abstract class SafeVarargs extends Annotation {
  protected static override readonly "~name": string = "java.lang.SafeVarargs";
}

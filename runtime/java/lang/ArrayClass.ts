import type { Reference } from "../../primitives";
import { isJavaArray } from "../../reference";
import { ElementType, elementTypeOf, type JavaArray } from "./arrayTypes";
import { Class, primitiveClass } from "./Class";
import { JavaObject } from "./Object";
import { StringClass } from "./StringClass";

const arrayClasses = /* @__PURE__ */ new WeakMap<Class, ArrayClass>();

/** JVMS 4.3.2: the type's name within the name of an array class. */
export function codeOf(type: Class): string {
  const name = type.getName();
  if (type.isPrimitive()) return { boolean: "Z", long: "J" }[name] ?? name[0].toUpperCase();
  return type.isArray() ? name : `L${name};`;
}

/** The `Class` of an array type. */
export class ArrayClass extends Class {
  protected static override readonly "~name": string = "java.lang.Class";

  private constructor(readonly component: Class) {
    super(`[${codeOf(component)}`, Array);
  }

  /** The one class of the arrays of a type. */
  static of(component: Class): ArrayClass {
    let type = arrayClasses.get(component);
    if (!type) arrayClasses.set(component, (type = new ArrayClass(component)));
    return type;
  }

  override getSimpleName(): string {
    return `${this.component.getSimpleName()}[]`;
  }

  /** A plain array that does not know its element type, such as a hand-written one, is judged by what it holds. */
  override isInstance(value: Reference | null): value is Reference {
    if (!isJavaArray(value)) return false;
    if (!Array.isArray(value) || ElementType.of(value)) return isSubtype(arrayClassOf(value as JavaArray), this);
    if (this.component.isPrimitive()) {
      return this.component.getName() === "boolean" && value.every((element) => typeof element === "boolean");
    }
    return value.every((element) => element === null || this.component.isInstance(element));
  }
}

/** The class of an array. One of references that does not know its element type counts as `Object[]`. */
export function arrayClassOf(array: JavaArray): Class {
  const kind = elementTypeOf(array);
  return ArrayClass.of(ElementType.of(array) ?? (kind === "object" ? JavaObject.class : primitiveClass(kind)));
}

/** JLS 4.10, without the subtyping among primitives. A class is a subtype of what its instances are instances of. */
export function isSubtype(type: Class, supertype: Class): boolean {
  if (type === supertype) return true;
  if (!type.type || !supertype.type) return false;
  if (supertype instanceof ArrayClass)
    return type instanceof ArrayClass && isSubtype(type.component, supertype.component);
  if (type instanceof ArrayClass) return supertype.isInstance([]);
  return supertype.isInstance(type.type === StringClass ? "" : Object.create(type.type.prototype));
}

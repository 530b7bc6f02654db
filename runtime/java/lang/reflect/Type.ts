// The interfaces of generic types. A `Class` is a `Type` too, though it has the method only as a function.
import { JavaInterface } from "../../../conversion/interfaces";
import type { Reference } from "../../../primitives";
import { Class } from "../Class";
import { getTypeName } from "../Classes";
import { nonNull } from "../nonNull";
import { AnnotatedElement, type WithObjectMethods } from "./AnnotatedElement";
import type { GenericDeclaration } from "./executables";

export interface Type extends WithObjectMethods {
  getTypeName?(): string;
}

abstract class Statics extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.Type";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Class || super[Symbol.hasInstance](value);
  }

  static getTypeName(type: Type | null): string {
    return type instanceof Class ? getTypeName(type) : nonNull(type).getTypeName!();
  }

  getTypeName(): string {
    return this.toString();
  }
}

export const Type = Statics;

export interface ParameterizedType extends Type {}
export abstract class ParameterizedType extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.ParameterizedType";

  static {
    Type.mark(this);
  }

  static getTypeName(type: ParameterizedType | null): string {
    return Type.getTypeName(type);
  }

  abstract getActualTypeArguments(): Type[];
  abstract getRawType(): Type;
  abstract getOwnerType(): Type | null;
}

export interface GenericArrayType extends Type {}
export abstract class GenericArrayType extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.GenericArrayType";

  static {
    Type.mark(this);
  }

  static getTypeName(type: GenericArrayType | null): string {
    return Type.getTypeName(type);
  }

  abstract getGenericComponentType(): Type;
}

export interface WildcardType extends Type {}
export abstract class WildcardType extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.WildcardType";

  static {
    Type.mark(this);
  }

  static getTypeName(type: WildcardType | null): string {
    return Type.getTypeName(type);
  }

  abstract getUpperBounds(): Type[];
  abstract getLowerBounds(): Type[];
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it merges with the class
export interface TypeVariable<D extends Reference = GenericDeclaration> extends Type, AnnotatedElement {}
export abstract class TypeVariable<D extends Reference = GenericDeclaration> extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.TypeVariable";

  static {
    Type.mark(this);
    AnnotatedElement.mark(this);
  }

  static getTypeName(type: TypeVariable<Reference> | null): string {
    return Type.getTypeName(type);
  }

  abstract getName(): string;
  abstract getBounds(): Type[];
  abstract getGenericDeclaration(): D;
}

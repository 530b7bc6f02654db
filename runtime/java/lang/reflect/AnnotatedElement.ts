// A `Class` implements this interface, though it has its methods only as functions.
import { JavaInterface } from "../../../conversion/interfaces";
import type { Annotation } from "../annotation/Annotation";
import { Class } from "../Class";
import { nonNull } from "../nonNull";
import { JavaObject } from "../Object";
import { annotationsOf, byType, presentOn, withType } from "./annotations";
import type { Annotated } from "./tableFormat";
import { tableOf } from "./tables";

/** What has the methods for an element. */
function methodsOf(element: AnnotatedElement | null): Element {
  return nonNull(element) instanceof Class ? new ClassElement(element as Class) : (element as Element);
}

/** What a `Class` and any other object have in common. */
export type WithObjectMethods = Pick<JavaObject, "equals" | "hashCode" | "toString">;

type Defaults = Pick<
  Statics,
  "isAnnotationPresent" | "getDeclaredAnnotation" | `get${"Declared" | ""}AnnotationsByType`
>;

export interface AnnotatedElement extends WithObjectMethods, Partial<Defaults> {}

abstract class Statics extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.AnnotatedElement";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Class || super[Symbol.hasInstance](value);
  }

  static getAnnotations(element: AnnotatedElement | null): Annotation[] {
    return methodsOf(element).getAnnotations();
  }

  static getDeclaredAnnotations(element: AnnotatedElement | null): Annotation[] {
    return methodsOf(element).getDeclaredAnnotations();
  }

  static getAnnotation<A>(element: AnnotatedElement | null, type: Class<A> | null): A | null {
    return methodsOf(element).getAnnotation(type);
  }

  static isAnnotationPresent(element: AnnotatedElement | null, type: Class | null): boolean {
    return methodsOf(element).isAnnotationPresent(type);
  }

  static getDeclaredAnnotation<A>(element: AnnotatedElement | null, type: Class<A> | null): A | null {
    return methodsOf(element).getDeclaredAnnotation(type);
  }

  static getAnnotationsByType<A>(element: AnnotatedElement | null, type: Class<A> | null): A[] {
    return methodsOf(element).getAnnotationsByType(type);
  }

  static getDeclaredAnnotationsByType<A>(element: AnnotatedElement | null, type: Class<A> | null): A[] {
    return methodsOf(element).getDeclaredAnnotationsByType(type);
  }

  abstract getAnnotations(): Annotation[];
  abstract getDeclaredAnnotations(): Annotation[];
  abstract getAnnotation<A>(type: Class<A> | null): A | null;

  getDeclaredAnnotation<A>(type: Class<A> | null): A | null {
    return withType(this.getDeclaredAnnotations(), type);
  }

  isAnnotationPresent(type: Class | null): boolean {
    return this.getAnnotation(type) !== null;
  }

  getAnnotationsByType<A>(type: Class<A> | null): A[] {
    return byType(this.getDeclaredAnnotations(), type);
  }

  getDeclaredAnnotationsByType<A>(type: Class<A> | null): A[] {
    return byType(this.getDeclaredAnnotations(), type);
  }
}

export const AnnotatedElement = Statics;

/** The base of what a table gives annotations for. */
export abstract class Element extends JavaObject {
  static {
    AnnotatedElement.mark(this);
  }

  protected abstract readonly data: Annotated;

  getDeclaredAnnotations(): Annotation[] {
    return annotationsOf(this.data);
  }

  getAnnotations(): Annotation[] {
    return this.getDeclaredAnnotations();
  }

  getAnnotation<A>(type: Class<A> | null): A | null {
    return withType(this.getAnnotations(), type);
  }
}

export interface Element extends Defaults {}

/** JLS 9.6.4.3: a class also has the annotations that it inherits. */
class ClassElement extends Element {
  protected readonly data: Annotated;

  constructor(private readonly type: Class) {
    super();
    this.data = tableOf(type);
  }

  override getAnnotations(): Annotation[] {
    return presentOn(this.type);
  }

  override getAnnotationsByType = <A>(type: Class<A> | null): A[] => byType(presentOn(this.type, nonNull(type)), type);
}

// Makes the annotations that tables describe, and finds them by their types.
import { arrayOf } from "../../../conversion/arrays";
import { define, type JavaInterface } from "../../../conversion/interfaces";
import { unconverted } from "../../../conversion/unconverted";
import type { int, Reference } from "../../../primitives";
import { deepEquals, deepHashCode } from "../../util/Arrays";
import { Annotation } from "../annotation/Annotation";
import type { Class } from "../Class";
import { getSuperclass } from "../Classes";
import { Enum } from "../Enum";
import { nonNull } from "../nonNull";
import { JavaObject } from "../Object";
import { hashCode } from "../References";
import { annotationText } from "./annotationText";
import { newInstance, set } from "./Array";
import { callMethod } from "./calls";
import type { Annotated, AnnotationData, ValueData } from "./tableFormat";
import { classNamed, partOf, setTable, tableOf } from "./tables";
import { assignable, box, constantOf } from "./values";

abstract class Instance extends JavaObject implements Annotation {
  /** Under a name that no element can have. */
  readonly "~data": AnnotationData;

  constructor(data: AnnotationData) {
    super();
    this["~data"] = data;
  }

  annotationType(): Class {
    return classNamed(this["~data"][0]);
  }

  override equals(other: Reference | null): boolean {
    const type = this.annotationType();
    return type.isInstance(other) && deepEquals(elementsOf(this, type), elementsOf(other, type));
  }

  override hashCode(): int {
    // The deep hash of an array of one is 31 more than that of its element.
    const hashOf = (value: ValueData): int => deepHashCode([elementValue(value)]) - 31;
    const entries = Object.entries(this["~data"][1]);
    return entries.reduce((sum, [name, value]) => (sum + (Math.imul(127, hashCode(name)) ^ hashOf(value))) | 0, 0);
  }

  override toString(): string {
    return annotationText(this["~data"]);
  }
}

function elementsOf(annotation: unknown, type: Class): (Reference | null)[] {
  return partOf(type, "methods").map((data) => box(callMethod(type, data, annotation, []), data.type));
}

const instanceClasses = /* @__PURE__ */ new Map<Class, new (data: AnnotationData) => Instance>();
const made = /* @__PURE__ */ new WeakMap<AnnotationData, Annotation>();

function instanceClass(type: Class): new (data: AnnotationData) => Instance {
  class Made extends Instance {
    protected static override readonly "~name": string = `jdk.proxy2.$Proxy${instanceClasses.size}`;
  }
  for (const { name, access, type: result } of partOf(type, "methods")) {
    define(Made.prototype, access!.name, function (this: Instance) {
      return assignable(elementValue(this["~data"][1][name]), classNamed(result));
    });
  }
  (type.type as unknown as typeof JavaInterface).mark(Made);
  Annotation.mark(Made);
  setTable(Made.class, { flags: 0x11, superclass: "java.lang.Object", interfaces: [type.getName()], methods: [] });
  return Made;
}

function annotationOf(data: AnnotationData): Annotation {
  const type = classNamed(data[0]);
  if (!instanceClasses.has(type)) instanceClasses.set(type, instanceClass(type));
  if (!made.has(data)) made.set(data, new (instanceClasses.get(type)!)(data));
  return made.get(data)!;
}

export function annotationsOf({ annotations = [] }: Annotated): Annotation[] {
  return arrayOf(Annotation, annotations.map(annotationOf));
}

/** Boxed. An array is new each time. */
export function elementValue(data: ValueData): Reference {
  switch (data[0]) {
    case "constant":
      return box(constantOf(data[1], data[2]), data[1])!;
    case "class":
      return classNamed(data[1]);
    case "enum":
      return Enum.valueOf(classNamed(data[1]), data[2]) as Reference;
    case "missing":
      return unconverted("an annotation", "its value is a constant of a missing class.");
    case "annotation":
      return annotationOf(data[1]);
    case "array": {
      const [, component, elements] = data;
      const array = newInstance(classNamed(component), elements.length);
      elements.forEach((element, index) => set(array, index, elementValue(element)));
      return array;
    }
  }
}

function metaAnnotation(type: Class, name: string): AnnotationData | undefined {
  return tableOf(type).annotations?.find(([one]) => one === `java.lang.annotation.${name}`);
}

export function withType<A>(annotations: readonly Annotation[], type: Class<A> | null): A | null {
  nonNull(type);
  return (annotations.find((one) => one.annotationType() === type) as A | undefined) ?? null;
}

/** JLS 9.7.5: also those within the container of a repeatable type. */
export function byType<A>(annotations: readonly Annotation[], type: Class<A> | null): A[] {
  const found = annotations.flatMap((one): unknown[] => {
    const own = one.annotationType();
    const isContainer = metaAnnotation(nonNull(type), "Repeatable")?.[1].value[1] === own.getName();
    if (!isContainer) return own === type ? [one] : [];
    return callMethod(
      own,
      partOf(own, "methods").find(({ name }) => name === "value")!,
      one,
      [],
    ) as unknown[];
  });
  return arrayOf(nonNull(type), found as A[]);
}

/**
 * JLS 9.6.4.3: a class's own annotations, after those that it inherits.
 * @param repeated A type of which the class inherits none if it has one, directly or in a container.
 */
export function presentOn(type: Class, repeated?: Class): Annotation[] {
  const [own, parent] = [annotationsOf(tableOf(type)), getSuperclass(type)];
  if (!parent || (repeated && byType(own, repeated).length > 0)) return own;
  const inherited = presentOn(parent, repeated).filter((one) => metaAnnotation(one.annotationType(), "Inherited"));
  return arrayOf(Annotation, [...new Map([...inherited, ...own].map((one) => [one.annotationType(), one])).values()]);
}

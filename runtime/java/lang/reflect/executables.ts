// Methods and constructors. Their generic types lead back to them, so apart they would be an import cycle.
import { caught } from "../../../caught";
import { arrayOf, arrayType } from "../../../conversion/arrays";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int, Reference } from "../../../primitives";
import { Annotation } from "../annotation/Annotation";
import { Class } from "../Class";
import { getTypeName, isInterface } from "../Classes";
import { IllegalArgumentException, InstantiationException } from "../exceptions";
import { nonNull } from "../nonNull";
import { hashCode } from "../References";
import { Throwable } from "../Throwable";
import { AccessibleObject, Member } from "./AccessibleObject";
import { AnnotatedElement, type WithObjectMethods } from "./AnnotatedElement";
import { annotationsOf, elementValue } from "./annotations";
import { callConstructor, callMethod } from "./calls";
import { InvocationTargetException } from "./exceptions";
import { genericType, typeParametersOf, typeParametersText } from "./genericTypes";
import { BRIDGE, ENUM, Modifier, VARARGS } from "./Modifier";
import { Parameter } from "./Parameter";
import type { ExecutableData, ParameterData, Typed, VariableData } from "./tableFormat";
import { classNamed, initialize, tableOf } from "./tables";
import { Type, type TypeVariable } from "./Type";
import { assignable, box } from "./values";

export interface GenericDeclaration extends WithObjectMethods {}

abstract class Statics extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.GenericDeclaration";

  static {
    AnnotatedElement.mark(this);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Class || super[Symbol.hasInstance](value);
  }

  static getTypeParameters(declaration: GenericDeclaration | null): TypeVariable[] {
    return declaration instanceof Class
      ? typeParametersOf(declaration)
      : (nonNull(declaration) as Executable).getTypeParameters();
  }
}

export const GenericDeclaration = Statics;

const classesOf = (all: readonly Typed[] = []): Class[] =>
  arrayOf(
    Class,
    all.map(({ type }) => classNamed(type)),
  );

/** A method or a constructor. */
export abstract class Executable extends AccessibleObject implements Member {
  protected static override readonly "~name": string = "java.lang.reflect.Executable";

  static {
    Member.mark(this);
    GenericDeclaration.mark(this);
  }

  /** For the runtime's own use. */
  constructor(
    owner: Class,
    readonly data: ExecutableData,
  ) {
    super(owner);
  }

  abstract getName(): string;

  get variables(): readonly VariableData[] {
    return this.data.variables ?? [];
  }

  protected get parameters(): readonly ParameterData[] {
    return this.data.parameters ?? [];
  }

  getParameterCount(): int {
    return this.parameters.length;
  }

  getParameterTypes(): Class[] {
    return classesOf(this.parameters);
  }

  /** A generic signature leaves out the parameters that javac adds. */
  getGenericParameterTypes(): Type[] {
    const isGeneric = this.parameters.some(({ generic }) => generic) || this.variables.length > 0;
    return this.genericTypes(this.parameters.filter(({ isAdded }) => !isAdded || !isGeneric));
  }

  getParameters(): Parameter[] {
    const types = this.getGenericParameterTypes();
    const known = types.length === this.parameters.length ? types : this.getParameterTypes();
    return arrayOf(
      Parameter,
      this.parameters.map((data, index) => new Parameter(this, index, data, known[index])),
    );
  }

  getParameterAnnotations(): Annotation[][] {
    return arrayOf(arrayType(Annotation), this.parameters.map(annotationsOf));
  }

  getExceptionTypes(): Class[] {
    return classesOf(this.data.thrown);
  }

  getGenericExceptionTypes(): Type[] {
    return this.genericTypes(this.data.thrown ?? []);
  }

  getTypeParameters(): TypeVariable<this>[] {
    return typeParametersOf(this);
  }

  isVarArgs(): boolean {
    return (this.data.flags & VARARGS) !== 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Executable && other.data === this.data;
  }

  override toString(): string {
    const [parameters, thrown] = [this.getParameterTypes(), this.getExceptionTypes()].map((all) =>
      all.map(getTypeName),
    );
    return this.declaration(this.head(classNamed(this.data.type)), parameters, thrown);
  }

  toGenericString(): string {
    const types = [this.getGenericParameterTypes(), this.getGenericExceptionTypes()];
    const [parameters, thrown] = types.map((all) => all.map(Type.getTypeName));
    if (this.isVarArgs()) parameters.push(parameters.pop()!.replace(/\[\]$/, "..."));
    const head = `${typeParametersText(this)} ${this.head(this.genericTypes([this.data])[0])}`;
    return this.declaration(head.trimStart(), parameters, thrown);
  }

  /** What stands between the modifiers and the parameters. */
  protected abstract head(result: Type): string;

  protected modifiersText(): string {
    return Modifier.toString(this.data.flags & Modifier.methodModifiers());
  }

  private declaration(head: string, parameters: readonly string[], thrown: readonly string[]): string {
    return `${this.modifiersText()} ${head}(${parameters})${thrown.length > 0 ? ` throws ${thrown}` : ""}`.trimStart();
  }

  protected genericTypes(all: readonly Typed[]): Type[] {
    return arrayOf(
      Type,
      all.map(({ generic, type }) => genericType(generic ?? type, this)),
    );
  }

  /** The arguments as the parameters take them. */
  protected converted(args: readonly (Reference | null)[] | null): unknown[] {
    if ((args?.length ?? 0) !== this.parameters.length) throw new IllegalArgumentException("wrong number of arguments");
    return this.parameters.map(({ type }, index) => {
      const value = assignable(args![index], classNamed(type));
      if (value !== undefined) return value;
      throw new IllegalArgumentException(args![index] === null ? null : "argument type mismatch");
    });
  }
}

function wrappingFailure<T>(call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    const error = caught(thrown);
    throw error instanceof Throwable ? new InvocationTargetException(error) : error;
  }
}

export class Method extends Executable {
  protected static override readonly "~name": string = "java.lang.reflect.Method";

  getName(): string {
    return this.data.name;
  }

  getReturnType(): Class {
    return classNamed(this.data.type);
  }

  getGenericReturnType(): Type {
    return this.genericTypes([this.data])[0];
  }

  isBridge(): boolean {
    return (this.data.flags & BRIDGE) !== 0;
  }

  isDefault(): boolean {
    const { PUBLIC, ABSTRACT, STATIC } = Modifier;
    return (this.data.flags & (PUBLIC | ABSTRACT | STATIC)) === PUBLIC && isInterface(this.owner);
  }

  /** Of an annotation's element. Null if it has none. */
  getDefaultValue(): Reference | null {
    return this.data.defaultValue ? elementValue(this.data.defaultValue) : null;
  }

  /** @throws InvocationTargetException with whatever the method throws. */
  invoke(target: Reference | null, args: (Reference | null)[] | null = null): Reference | null {
    const { owner, data } = this;
    if (target !== null || !this.needsTarget()) this.checkAccess(target);
    // The JVM does so for an instance's method too.
    initialize(owner);
    if (this.needsTarget() && !owner.isInstance(nonNull(target)))
      throw new IllegalArgumentException("object is not an instance of declaring class");
    const values = this.converted(args);
    return box(
      wrappingFailure(() => callMethod(owner, data, target, values)),
      data.type,
    );
  }

  override hashCode(): int {
    return hashCode(this.owner.getName()) ^ hashCode(this.data.name);
  }

  protected override modifiersText(): string {
    return this.isDefault() ? super.modifiersText().replace("public", "public default") : super.modifiersText();
  }

  protected head(result: Type): string {
    return `${Type.getTypeName(result)} ${this.owner.getName()}.${this.data.name}`;
  }
}

export class Constructor<T = unknown> extends Executable {
  protected static override readonly "~name": string = "java.lang.reflect.Constructor";

  getName(): string {
    return this.owner.getName();
  }

  override getDeclaringClass(): Class<T> {
    return this.owner;
  }

  /** @throws InvocationTargetException with whatever the constructor throws. */
  newInstance(args: (Reference | null)[] | null = null): T {
    const { owner, data } = this;
    const { flags } = tableOf(owner);
    this.checkAccess(null);
    if (flags & ENUM) throw new IllegalArgumentException("Cannot reflectively create enum objects");
    if (Modifier.isAbstract(flags)) throw new InstantiationException();
    initialize(owner);
    const values = this.converted(args);
    return wrappingFailure(() => callConstructor(owner, data, values) as T);
  }

  override hashCode(): int {
    return hashCode(this.owner.getName());
  }

  protected head(): string {
    return this.owner.getName();
  }
}

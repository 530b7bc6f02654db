import type { int, Reference } from "../../../primitives";
import type { Class } from "../Class";
import { Element } from "./AnnotatedElement";
import type { Executable } from "./executables";
import type { ParameterData } from "./tableFormat";
import { classNamed } from "./tables";
import { Type } from "./Type";

/** As javac describes it without `-parameters`. */
export class Parameter extends Element {
  protected static override readonly "~name": string = "java.lang.reflect.Parameter";

  /** For the runtime's own use. */
  constructor(
    private readonly executable: Executable,
    private readonly index: number,
    protected readonly data: ParameterData,
    private readonly generic: Type,
  ) {
    super();
  }

  getName(): string {
    return this.data.name ?? `arg${this.index}`;
  }

  isNamePresent(): boolean {
    return this.data.name !== undefined;
  }

  getType(): Class {
    return classNamed(this.data.type);
  }

  getParameterizedType(): Type {
    return this.generic;
  }

  getDeclaringExecutable(): Executable {
    return this.executable;
  }

  getModifiers(): int {
    return 0;
  }

  isImplicit(): boolean {
    return false;
  }

  isSynthetic(): boolean {
    return false;
  }

  isVarArgs(): boolean {
    return this.executable.isVarArgs() && this.index === this.executable.getParameterCount() - 1;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Parameter && other.data === this.data;
  }

  override hashCode(): int {
    return this.executable.hashCode() ^ this.index;
  }

  override toString(): string {
    const type = Type.getTypeName(this.generic);
    return `${this.isVarArgs() ? type.replace(/\[\]$/, "...") : type} ${this.getName()}`;
  }
}

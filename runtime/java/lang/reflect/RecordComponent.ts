import type { Class } from "../Class";
import { getTypeName } from "../Classes";
import { Element } from "./AnnotatedElement";
import { genericType } from "./genericTypes";
import { getDeclaredMethod } from "./members";
import type { Method } from "./executables";
import type { Typed } from "./tableFormat";
import { classNamed } from "./tables";
import type { Type } from "./Type";

export class RecordComponent extends Element {
  protected static override readonly "~name": string = "java.lang.reflect.RecordComponent";

  /** For the runtime's own use. */
  constructor(
    private readonly record: Class,
    protected readonly data: Typed & { readonly name: string },
  ) {
    super();
  }

  getName(): string {
    return this.data.name;
  }

  getType(): Class {
    return classNamed(this.data.type);
  }

  getGenericType(): Type {
    return genericType(this.data.generic ?? this.data.type, this.record);
  }

  getAccessor(): Method {
    return getDeclaredMethod(this.record, this.data.name, null);
  }

  getDeclaringRecord(): Class {
    return this.record;
  }

  override toString(): string {
    return `${getTypeName(this.getType())} ${this.data.name}`;
  }
}

import { JavaInterface } from "../../../conversion/interfaces";
import type { int, Reference } from "../../../primitives";
import { isSubtype } from "../ArrayClass";
import type { Class } from "../Class";
import { getPackageName } from "../Classes";
import { IllegalAccessException, IllegalArgumentException } from "../exceptions";
import { nonNull } from "../nonNull";
import { getClass } from "../References";
import { Element } from "./AnnotatedElement";
import { InaccessibleObjectException } from "./exceptions";
import { Modifier, SYNTHETIC } from "./Modifier";
import type { MemberData } from "./tableFormat";
import { classNamed, isOfJre, tableOf } from "./tables";

export abstract class Member extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.Member";

  static readonly PUBLIC: int = 0;
  static readonly DECLARED: int = 1;

  abstract getDeclaringClass(): Class;
  abstract getName(): string;
  abstract getModifiers(): int;
  abstract isSynthetic(): boolean;
}

/** A field, a method or a constructor. Each lookup gives a new one, which can be made accessible by itself. */
export abstract class AccessibleObject extends Element {
  protected static override readonly "~name": string = "java.lang.reflect.AccessibleObject";

  protected abstract override readonly data: MemberData;
  protected isOverridden = false;
  /** The class whose code is using it. Undefined for TypeScript. */
  private caller: Class | undefined;

  protected constructor(protected readonly owner: Class) {
    super();
  }

  static setAccessible(objects: AccessibleObject[] | null, flag: boolean): void {
    for (const object of nonNull(objects)) object.setAccessible(flag);
  }

  /** For converted code: this member, as one call by that class sees it. */
  usedBy(caller: Class | undefined): this {
    return this.isOverridden ? this : Object.assign(Object.create(this) as this, { caller });
  }

  getDeclaringClass(): Class {
    return this.owner;
  }

  getModifiers(): int {
    return this.data.flags;
  }

  isSynthetic(): boolean {
    return (this.data.flags & SYNTHETIC) !== 0;
  }

  isAccessible(): boolean {
    return this.isOverridden;
  }

  setAccessible(flag: boolean): void {
    if (!flag) this.isOverridden = false;
    else if (!this.trySetAccessible()) {
      const reason = `module java.base does not "opens ${getPackageName(this.owner)}" to unnamed module`;
      throw new InaccessibleObjectException(`Unable to make ${this} accessible: ${reason}`);
    }
  }

  trySetAccessible(): boolean {
    return (this.isOverridden ||= !isOfJre(this.owner) || Modifier.isPublic(this.data.flags));
  }

  canAccess(target: Reference | null): boolean {
    if (!this.needsTarget()) {
      if (target !== null) throw new IllegalArgumentException(`non-null object for ${this}`);
    } else if (target === null) throw new IllegalArgumentException(`null object for ${this}`);
    else if (!this.owner.isInstance(target))
      throw new IllegalArgumentException(`object is not an instance of ${this.owner.getName()}`);
    return this.mayAccess(target);
  }

  protected needsTarget(): boolean {
    return !Modifier.isStatic(this.data.flags) && this.data.name !== "<init>";
  }

  /** @throws NullPointerException if it needs a target, and has none. */
  protected checkAccess(target: Reference | null): void {
    if (this.needsTarget()) nonNull(target);
    this.checkVisible(target);
  }

  /** For the runtime's own use. */
  checkVisible(target: Reference | null): void {
    if (this.mayAccess(target)) return;
    const [caller, modifiers] = [this.caller ?? "TypeScript", Modifier.toString(this.data.flags)];
    throw new IllegalAccessException(`${caller} cannot access a member of ${this.owner} with modifiers "${modifiers}"`);
  }

  /** JLS 6.6. A class file knows a protected class as public, and a private one as one of its package. */
  private mayAccess(target: Reference | null): boolean {
    if (this.isOverridden) return true;
    const { caller, owner } = this;
    const { flags } = this.data;
    if (caller && getPackageName(caller) === getPackageName(owner))
      return !Modifier.isPrivate(flags) || `${caller.getName()}$`.startsWith(`${outermost(owner).getName()}$`);
    if ((tableOf(owner).flags & (Modifier.PUBLIC | Modifier.PROTECTED)) === 0) return false;
    if (!Modifier.isProtected(flags) || !caller) return Modifier.isPublic(flags);
    const used = Modifier.isStatic(flags) ? caller : target === null ? owner : getClass(target);
    return isSubtype(caller, owner) && isSubtype(used, caller);
  }
}

export function outermost(type: Class): Class {
  const { outer } = tableOf(type);
  return outer ? outermost(classNamed(outer)) : type;
}

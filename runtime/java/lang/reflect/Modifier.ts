import type { int } from "../../../primitives";
import { JavaObject } from "../Object";

/** In the order in which they are printed. */
const WORDS = {
  ...{ public: 0x1, protected: 0x4, private: 0x2, abstract: 0x400, static: 0x8, final: 0x10, transient: 0x80 },
  ...{ volatile: 0x40, synchronized: 0x20, native: 0x100, strictfp: 0x800, interface: 0x200 },
};

/** The flags of a class file that no keyword stands for (JVMS 4.1, 4.5, 4.6), and ours for `sealed`. */
export const [BRIDGE, VARARGS, SYNTHETIC, ANNOTATION, ENUM, SEALED] = [0x40, 0x80, 0x1000, 0x2000, 0x4000, 0x10000];

/** The bits of `getModifiers()`. */
export class Modifier extends JavaObject {
  protected static override readonly "~name": string = "java.lang.reflect.Modifier";

  static readonly PUBLIC: int = 0x1;
  static readonly PRIVATE: int = 0x2;
  static readonly PROTECTED: int = 0x4;
  static readonly STATIC: int = 0x8;
  static readonly FINAL: int = 0x10;
  static readonly SYNCHRONIZED: int = 0x20;
  static readonly VOLATILE: int = 0x40;
  static readonly TRANSIENT: int = 0x80;
  static readonly NATIVE: int = 0x100;
  static readonly INTERFACE: int = 0x200;
  static readonly ABSTRACT: int = 0x400;
  static readonly STRICT: int = 0x800;

  static isPublic(modifiers: int): boolean {
    return (modifiers & Modifier.PUBLIC) !== 0;
  }

  static isPrivate(modifiers: int): boolean {
    return (modifiers & Modifier.PRIVATE) !== 0;
  }

  static isProtected(modifiers: int): boolean {
    return (modifiers & Modifier.PROTECTED) !== 0;
  }

  static isStatic(modifiers: int): boolean {
    return (modifiers & Modifier.STATIC) !== 0;
  }

  static isFinal(modifiers: int): boolean {
    return (modifiers & Modifier.FINAL) !== 0;
  }

  static isSynchronized(modifiers: int): boolean {
    return (modifiers & Modifier.SYNCHRONIZED) !== 0;
  }

  static isVolatile(modifiers: int): boolean {
    return (modifiers & Modifier.VOLATILE) !== 0;
  }

  static isTransient(modifiers: int): boolean {
    return (modifiers & Modifier.TRANSIENT) !== 0;
  }

  static isNative(modifiers: int): boolean {
    return (modifiers & Modifier.NATIVE) !== 0;
  }

  static isInterface(modifiers: int): boolean {
    return (modifiers & Modifier.INTERFACE) !== 0;
  }

  static isAbstract(modifiers: int): boolean {
    return (modifiers & Modifier.ABSTRACT) !== 0;
  }

  static isStrict(modifiers: int): boolean {
    return (modifiers & Modifier.STRICT) !== 0;
  }

  static classModifiers(): int {
    return 0xc1f;
  }

  static interfaceModifiers(): int {
    return 0xc0f;
  }

  static constructorModifiers(): int {
    return 0x7;
  }

  static methodModifiers(): int {
    return 0xd3f;
  }

  static fieldModifiers(): int {
    return 0xdf;
  }

  static parameterModifiers(): int {
    return 0x10;
  }

  static override toString(modifiers: int = 0): string {
    return Object.entries(WORDS)
      .flatMap(([word, bit]) => (modifiers & bit ? word : []))
      .join(" ");
  }
}

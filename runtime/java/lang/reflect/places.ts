// The package and the module of a class. All converted classes are in the unnamed module.
import type { Class } from "../Class";
import { getPackageName } from "../Classes";
import { ClassLoader, getClassLoader } from "../ClassLoader";
import { nonNull } from "../nonNull";
import { JavaObject } from "../Object";
import { hashCode } from "../References";
import type { int } from "../../../primitives";

const packages = /* @__PURE__ */ new Map<string, Package>();
const modules = /* @__PURE__ */ new Map<string | null, Module>();

/** As for classes in a folder, which has no manifest to give titles and versions. */
export class Package extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Package";

  /** For the runtime's own use. */
  constructor(private readonly name: string) {
    super();
  }

  getName(): string {
    return this.name;
  }

  getSpecificationTitle(): string | null {
    return null;
  }

  getSpecificationVersion(): string | null {
    return null;
  }

  getSpecificationVendor(): string | null {
    return null;
  }

  getImplementationTitle(): string | null {
    return null;
  }

  getImplementationVersion(): string | null {
    return null;
  }

  getImplementationVendor(): string | null {
    return null;
  }

  override hashCode(): int {
    return hashCode(this.name);
  }

  override toString(): string {
    return `package ${this.name}`;
  }
}

export class Module extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Module";

  /** For the runtime's own use. */
  constructor(private readonly name: string | null) {
    super();
  }

  getName(): string | null {
    return this.name;
  }

  isNamed(): boolean {
    return this.name !== null;
  }

  getClassLoader(): ClassLoader | null {
    return this.isNamed() ? null : ClassLoader.getSystemClassLoader();
  }

  /** The unnamed module reads every other. */
  canRead(other: Module | null): boolean {
    return nonNull(other) === this || !this.isNamed() || other!.name === "java.base";
  }

  isOpen(packageName: string | null, _other?: Module | null): boolean {
    return nonNull(packageName) !== null && !this.isNamed();
  }

  isExported(packageName: string | null, _other?: Module | null): boolean {
    return this.isOpen(packageName) || moduleNameOf(packageName!) === this.name;
  }

  /** The unnamed module may use any service. */
  addUses(service: Class | null): Module {
    nonNull(service);
    return this;
  }

  override toString(): string {
    return this.isNamed() ? `module ${this.name}` : `unnamed module @${(this.hashCode() >>> 0).toString(16)}`;
  }
}

function moduleNameOf(packageName: string): string | null {
  if (packageName === "java.sql") return packageName;
  return packageName === "java.util.logging" ? "java.logging" : /^javax?\./.test(packageName) ? "java.base" : null;
}

/** Null for a primitive and for an array. */
export function getPackage(type: Class | null): Package | null {
  if (nonNull(type).isPrimitive() || type!.isArray()) return null;
  const name = getPackageName(type);
  return packages.get(name) ?? packages.set(name, new Package(name)).get(name)!;
}

export function getModule(type: Class | null): Module {
  const name = getClassLoader(type) ? null : moduleNameOf(getPackageName(type));
  return modules.get(name) ?? modules.set(name, new Module(name)).get(name)!;
}

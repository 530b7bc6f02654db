import { ByteArrayInputStream } from "../io/ByteArrayInputStream";
import type { InputStream } from "../io/InputStream";
import type { Class } from "./Class";
import { getComponentType, getPackageName } from "./Classes";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";

/** Gives the resource at a path without a leading slash, if it has one. A string stands for its UTF-8. */
export type ResourceLookup = (path: string) => Uint8Array | string | undefined;

const lookups: ResourceLookup[] = [];

/** Adds resources for `getResourceAsStream` to find. They hide any of the same path that were added before. */
export function addResources(lookup: ResourceLookup): void {
  lookups.unshift(lookup);
}

/** Resolves `.` and `..`, as a folder on the class path does. Undefined for a path that leads outside. */
function normalized(path: string): string | undefined {
  if (path.startsWith("/")) return undefined;
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** The one loader, which loads resources only. */
export class ClassLoader extends JavaObject {
  protected static override readonly "~name": string = "java.lang.ClassLoader";

  private constructor() {
    super();
  }

  static #system: ClassLoader | undefined;

  static getSystemClassLoader(): ClassLoader {
    return (ClassLoader.#system ??= new ClassLoader());
  }

  static getSystemResourceAsStream(name: string | null): InputStream | null {
    return ClassLoader.getSystemClassLoader().getResourceAsStream(name);
  }

  /** Null if there is no such resource. */
  getResourceAsStream(name: string | null): InputStream | null {
    const path = normalized(nonNull(name));
    if (path === undefined) return null;
    for (const lookup of lookups) {
      const content = lookup(path);
      if (content === undefined) continue;
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      return new ByteArrayInputStream(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length));
    }
    return null;
  }
}

/** Null for a primitive and for a class of the JRE. */
export function getClassLoader(type: Class | null): ClassLoader | null {
  const component = getComponentType(type);
  if (component) return getClassLoader(component);
  return getPackageName(type).startsWith("java.") ? null : ClassLoader.getSystemClassLoader();
}

/** A name without a leading slash is looked for in the class's package. */
export function getResourceAsStream(type: Class | null, name: string | null): InputStream | null {
  const folder = getPackageName(type).replaceAll(".", "/");
  const path = nonNull(name).startsWith("/") ? name!.slice(1) : folder ? `${folder}/${name}` : name;
  return ClassLoader.getSystemResourceAsStream(path);
}

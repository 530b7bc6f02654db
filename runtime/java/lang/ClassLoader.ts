import { IOException } from "../io/exceptions";
import type { InputStream } from "../io/InputStream";
import { URL } from "../net/URL";
import { arrayIterator } from "../util/collections/iterators";
import { type Enumeration, IteratorEnumeration } from "../util/Enumeration";
import { streamOf } from "../util/stream/fromIterable";
import type { Stream } from "../util/stream/Stream";
import type { Class } from "./Class";
import { getPackageName } from "./Classes";
import { findResources, type Resource } from "./classPath";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";

/** The application's loader, which loads resources only, or its parent, which has none. */
export class ClassLoader extends JavaObject {
  protected static override readonly "~name": string = "java.lang.ClassLoader";

  static #system: ClassLoader | undefined;
  readonly #parent: ClassLoader | null;

  private constructor(parent: ClassLoader | null) {
    super();
    this.#parent = parent;
  }

  static getSystemClassLoader(): ClassLoader {
    return (ClassLoader.#system ??= new ClassLoader(new ClassLoader(null)));
  }

  static getPlatformClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader().#parent!;
  }

  static getSystemResource(name: string | null): URL | null {
    return ClassLoader.getSystemClassLoader().getResource(name);
  }

  static getSystemResources(name: string | null): Enumeration<URL> {
    return ClassLoader.getSystemClassLoader().getResources(name);
  }

  static getSystemResourceAsStream(name: string | null): InputStream | null {
    return ClassLoader.getSystemClassLoader().getResourceAsStream(name);
  }

  getName(): string {
    return this.#parent ? "app" : "platform";
  }

  getParent(): ClassLoader | null {
    return this.#parent;
  }

  #find(name: string | null): Iterable<Resource> {
    nonNull(name);
    return this.#parent ? findResources(name!) : [];
  }

  "~urls"(name: string | null): URL[] {
    return Array.from(this.#find(name), ({ url }) => new URL(url));
  }

  /** Null if there is no such resource. */
  getResource(name: string | null): URL | null {
    const [first] = this.#find(name);
    return first ? new URL(first.url) : null;
  }

  getResources(name: string | null): Enumeration<URL> {
    return new IteratorEnumeration(arrayIterator(this["~urls"](name)));
  }

  /** Null if there is no such resource, or it cannot be read. */
  getResourceAsStream(name: string | null): InputStream | null {
    return openFirst(this.#find(name));
  }
}

/** `ClassLoader.resources`. As a method it would bring the streams into every bundle that has a `Thread`. */
export function resources(loader: ClassLoader | null, name: string | null): Stream<URL> {
  return streamOf(nonNull(loader)["~urls"](name));
}

function openFirst([first]: Iterable<Resource>): InputStream | null {
  try {
    return first?.open() ?? null;
  } catch (thrown) {
    if (thrown instanceof IOException) return null;
    throw thrown;
  }
}

/** The package of an array is that of its elements, and that of a primitive is `java.lang`. */
function isOfJre(type: Class | null): boolean {
  return /^java\.|^javax\.crypto\b/.test(getPackageName(type));
}

/** Null for a primitive and for a class of the JRE. */
export function getClassLoader(type: Class | null): ClassLoader | null {
  return isOfJre(type) ? null : ClassLoader.getSystemClassLoader();
}

/** A name without a leading slash is looked for in the class's package. */
function resourcePath(type: Class | null, name: string | null): string {
  const folder = getPackageName(type).replaceAll(".", "/");
  return nonNull(name).startsWith("/") ? name!.slice(1) : folder ? `${folder}/${name}` : name!;
}

export function getResource(type: Class | null, name: string | null): URL | null {
  const path = resourcePath(type, name);
  return getClassLoader(type)?.getResource(path) ?? null;
}

/** It does without a loader, which would bring URLs and streams into a bundle. */
export function getResourceAsStream(type: Class | null, name: string | null): InputStream | null {
  const path = resourcePath(type, name);
  return isOfJre(type) ? null : openFirst(findResources(path));
}

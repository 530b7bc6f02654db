import { ArrayClass } from "../ArrayClass";
import { type Class, classOf } from "../Class";
import { ClassLoader, getClassLoader } from "../ClassLoader";
import { findResources } from "../classPath";
import { ClassNotFoundException } from "../exceptions";
import { classNamed as addedClass } from "../namedClasses";
import { nonNull } from "../nonNull";
import { classNamed, componentName, exists, findClass, initialize, lacksMetadata } from "./tables";

/** Finds a class by its binary name, among those that the program can ask for. */
export function forName(name: string | null): Class;
export function forName(name: string | null, initializes: boolean, loader: ClassLoader | null): Class;
export function forName(
  name: string | null,
  initializes = true,
  loader: ClassLoader | null = ClassLoader.getSystemClassLoader(),
): Class {
  const component = componentName(nonNull(name));
  if (component) return ArrayClass.of(name!.length === 2 ? classNamed(component) : forName(component, false, loader));
  const added = addedClass(name!);
  const type = added
    ? classOf(added.type)
    : (exists(name!) || hasSource(name!)) && (findClass(name!) ?? lacksMetadata(name!, "this class"));
  if (!type || (getClassLoader(type) && !loader?.getParent())) throw new ClassNotFoundException(name);
  if (initializes) initialize(type);
  return type;
}

/** `run` converts only the files that a name leads to. The others are on its class path all the same. */
function hasSource(name: string): boolean {
  const [file] = /^[\w$.]+$/.test(name) ? findResources(`${name.replace(/\$.*/, "").replaceAll(".", "/")}.java`) : [];
  return file !== undefined && !exists(name.replace(/\$.*/, ""));
}

export function loadClass(loader: ClassLoader | null, name: string | null): Class {
  if (nonNull(name).startsWith("[")) throw new ClassNotFoundException(name);
  return forName(name, false, nonNull(loader));
}

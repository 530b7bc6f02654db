// The methods of `Class` that look up members.
import { arrayOf } from "../../../conversion/arrays";
import { unconverted } from "../../../conversion/unconverted";
import { isSubtype } from "../ArrayClass";
import type { Class } from "../Class";
import { isInterface } from "../Classes";
import { InstantiationException, NoSuchFieldException, NoSuchMethodException } from "../exceptions";
import { nonNull } from "../nonNull";
import { Constructor, Method } from "./executables";
import { InvocationTargetException } from "./exceptions";
import { Field } from "./Field";
import { Modifier } from "./Modifier";
import { RecordComponent } from "./RecordComponent";
import { directSupertypes } from "./supertypes";
import type { ExecutableData, MemberData } from "./tableFormat";
import { isOfJre, partOf, tableOf } from "./tables";

type Classes = readonly (Class | null)[] | null;

const isPublic = ({ flags }: MemberData): boolean => Modifier.isPublic(flags);

function fieldsOf(type: Class): Field[] {
  return partOf(type, "fields").map((data) => new Field(type, data));
}

/** The runtime's classes keep their state in other fields than the JDK's. These have none. */
function checkHasAllFields(type: Class | null): Class {
  const hasNone = isInterface(type) || /^java\.lang\.(Object|Record|Number|reflect\.Proxy)$/.test(type!.getName());
  if (isOfJre(type!) && !hasNone) unconverted(type!.getName(), "reflection sees only the public fields of the JRE.");
  return type!;
}

export function getDeclaredFields(type: Class | null): Field[] {
  return arrayOf(Field, fieldsOf(checkHasAllFields(type)));
}

export function getDeclaredField(type: Class | null, name: string | null): Field {
  const fields = fieldsOf(nonNull(type));
  if (!fields.some((field) => field.getName() === nonNull(name))) checkHasAllFields(type);
  return fieldNamed(fields, name);
}

/** In the order in which a name is looked up: its own, its interfaces', its superclass's. */
export function getFields(type: Class | null): Field[] {
  const ancestors = (one: Class): Class[] => [one, ...directSupertypes(one).flatMap(ancestors)];
  const all = [...new Set(ancestors(nonNull(type)))].flatMap(fieldsOf);
  return arrayOf(
    Field,
    all.filter((field) => Modifier.isPublic(field.getModifiers())),
  );
}

export function getField(type: Class | null, name: string | null): Field {
  return fieldNamed(getFields(type), name);
}

function fieldNamed(fields: readonly Field[], name: string | null): Field {
  nonNull(name);
  const found = fields.find((field) => field.getName() === name);
  if (!found) throw new NoSuchFieldException(name);
  return found;
}

export function getDeclaredMethods(type: Class | null): Method[] {
  return arrayOf(
    Method,
    partOf(nonNull(type), "methods").map((data) => new Method(type!, data)),
  );
}

export function getDeclaredMethod(type: Class | null, name: string | null, parameters: Class[] | null = null): Method {
  return mostSpecific(matching(getDeclaredMethods(type), type!, nonNull(name), parameters));
}

const descriptorOf = ({ name, parameters = [], type }: ExecutableData): string =>
  `${name}(${parameters.map((one) => one.type)})${type}`;

const publicMethods = /* @__PURE__ */ new WeakMap<Class, Method[]>();

/** Of those with one descriptor, a class's hides an interface's, and a subtype's that of its supertype. */
function publicMethodsOf(type: Class): Method[] {
  if (publicMethods.has(type)) return publicMethods.get(type)!;
  const isInherited = (method: Method): boolean =>
    !Modifier.isStatic(method.getModifiers()) || !isInterface(method.getDeclaringClass());
  const own = getDeclaredMethods(type).filter(({ data }) => isPublic(data));
  const byDescriptor = new Map<string, Method[]>();
  for (const method of [...own, ...directSupertypes(type).flatMap(publicMethodsOf).filter(isInherited)]) {
    const rivals = byDescriptor.get(descriptorOf(method.data)) ?? [];
    if (rivals.some((other) => hides(other, method))) continue;
    byDescriptor.set(descriptorOf(method.data), [...rivals.filter((other) => !hides(method, other)), method]);
  }
  return publicMethods.set(type, [...byDescriptor.values()].flat()).get(type)!;
}

function hides(method: Method, other: Method): boolean {
  const [a, b] = [method.getDeclaringClass(), other.getDeclaringClass()];
  return isInterface(a) === isInterface(b) ? isSubtype(a, b) : isInterface(b);
}

export function getMethods(type: Class | null): Method[] {
  return arrayOf(Method, publicMethodsOf(nonNull(type)).map(copyOf));
}

const copyOf = (method: Method): Method => new Method(method.getDeclaringClass(), method.data);

export function getMethod(type: Class | null, name: string | null, parameters: Class[] | null = null): Method {
  return copyOf(mostSpecific(matching(publicMethodsOf(nonNull(type)), type!, nonNull(name), parameters)));
}

function mostSpecific(methods: readonly Method[]): Method {
  const isNarrower = (a: Class, b: Class): boolean => a !== b && isSubtype(a, b);
  return methods.reduce((best, one) => (isNarrower(one.getReturnType(), best.getReturnType()) ? one : best));
}

/** @throws NoSuchMethodException if there is none. */
function matching<T extends { data: ExecutableData }>(
  all: readonly T[],
  type: Class,
  name: string,
  parameters: Classes,
): T[] {
  const names = `${(parameters ?? []).map((one) => one?.getName() ?? "null")}`;
  const found = all.filter(
    ({ data }) => data.name === name && `${(data.parameters ?? []).map((one) => one.type)}` === names,
  );
  if (found.length === 0) throw new NoSuchMethodException(`${type.getName()}.${name}(${names})`);
  return found;
}

export function getDeclaredConstructors(type: Class | null): Constructor[] {
  return arrayOf(
    Constructor,
    partOf(nonNull(type), "constructors").map((data) => new Constructor(type!, data)),
  );
}

export function getDeclaredConstructor<T>(type: Class<T> | null, parameters: Class[] | null = null): Constructor<T> {
  return matching(getDeclaredConstructors(type), type!, "<init>", parameters)[0] as Constructor<T>;
}

export function getConstructors(type: Class | null): Constructor[] {
  return arrayOf(
    Constructor,
    getDeclaredConstructors(type).filter(({ data }) => isPublic(data)),
  );
}

export function getConstructor<T>(type: Class<T> | null, parameters: Class[] | null = null): Constructor<T> {
  return matching(getConstructors(type), type!, "<init>", parameters)[0] as Constructor<T>;
}

/** Unlike a `Constructor`, it passes on what is thrown. `caller` is for converted code. */
export function newInstance<T>(type: Class<T> | null, caller?: Class): T {
  try {
    const constructor = getDeclaredConstructor(type);
    return (caller ? constructor.usedBy(caller) : constructor).newInstance();
  } catch (thrown) {
    if (thrown instanceof NoSuchMethodException) throw new InstantiationException(type!.getName()).initCause(thrown);
    throw thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
  }
}

/** Null unless it is a record class. */
export function getRecordComponents(type: Class | null): RecordComponent[] | null {
  const { components } = tableOf(nonNull(type));
  return components
    ? arrayOf(
        RecordComponent,
        components.map((data) => new RecordComponent(type!, data)),
      )
    : null;
}

// The classes that a program may ask for by name: service providers, resource bundles and the parts of a log.
import { type Class, classOf, type Constructor } from "./Class";

/** A class that is made some other way than by `new` without arguments. Without `create`, it cannot be made. */
export interface NamedClass {
  readonly type: Constructor;
  readonly create?: () => unknown;
  /** What `create` is declared to give, if that is not `type`. Null stands for the service. */
  readonly result?: Class | null;
}

const classes = /* @__PURE__ */ new Map<string, NamedClass>();
const providers = /* @__PURE__ */ new Map<string, Set<string>>();

/**
 * Lets `ServiceLoader`, `ResourceBundle` and `LogManager` find these classes by their binary names.
 * @param service The name of a service that they provide, as if `META-INF/services` listed them.
 */
export function addClasses(list: readonly (Constructor | NamedClass)[], service?: string): void {
  for (const one of list) {
    const named = typeof one === "function" ? { type: one, create: () => Reflect.construct(one, []) } : one;
    const name = classOf(named.type).getName();
    classes.set(name, named);
    if (service) providers.set(service, (providers.get(service) ?? new Set<string>()).add(name));
  }
}

/** `addClasses` within an expression, for converted code. Gives the class that is about to ask for them. */
export function withClasses<T>(asker: T, list: readonly (Constructor | NamedClass)[], service?: string): T {
  addClasses(list, service);
  return asker;
}

export function classNamed(name: string): NamedClass | undefined {
  return classes.get(name);
}

export function providersOf(service: string): Iterable<string> {
  return providers.get(service) ?? [];
}

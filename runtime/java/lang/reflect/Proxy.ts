import { caught } from "../../../caught";
import { arrayOf } from "../../../conversion/arrays";
import { define, JavaInterface } from "../../../conversion/interfaces";
import { cast } from "../../../lowering/casts";
import type { Reference } from "../../../primitives";
import type { Class } from "../Class";
import { isInterface } from "../Classes";
import type { ClassLoader } from "../ClassLoader";
import { Error as JavaError } from "../errors";
import { IllegalArgumentException } from "../exceptions";
import type { Integer } from "../Integer";
import { nonNull } from "../nonNull";
import { JavaObject } from "../Object";
import { RuntimeException, Throwable } from "../Throwable";
import { callMethod } from "./calls";
import { UndeclaredThrowableException } from "./exceptions";
import { getDeclaredMethods, getMethods } from "./members";
import type { Method } from "./executables";
import { Modifier } from "./Modifier";
import { directSupertypes } from "./supertypes";
import { introduce, setTable } from "./tables";
import { assignable, box, BOXES, checkCast } from "./values";

type Arguments = (Reference | null)[] | null;

/** Answers the calls on a proxy. */
export abstract class InvocationHandler extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.reflect.InvocationHandler";

  /** Runs an interface's own body of a default method. */
  static invokeDefault(proxy: Reference | null, method: Method | null, args: Arguments = null): Reference | null {
    if (!(nonNull(proxy) instanceof JavaProxy)) throw new IllegalArgumentException("'proxy' is not a proxy instance");
    if (!nonNull(method).isDefault()) throw new IllegalArgumentException(`"${method}" is not a default method`);
    const { data } = method!;
    const owner = method!.getDeclaringClass();
    const values = method!.getParameterTypes().map((type, index) => assignable(args![index], type));
    const body = owner.type!.prototype[data.access!.name] as (...args: unknown[]) => unknown;
    return box(data.access!.holder ? callMethod(owner, data, proxy, values) : body.apply(proxy, values), data.type);
  }

  abstract invoke(proxy: Reference | null, method: Method | null, args: Arguments): Reference | null;
}

const proxyClasses = /* @__PURE__ */ new Map<string, Class>();

/** The base of the classes that implement interfaces by asking a handler. */
export class JavaProxy extends JavaObject {
  protected static override readonly "~name": string = "java.lang.reflect.Proxy";
  protected static readonly "~serializable": boolean = true;

  protected constructor(readonly h: InvocationHandler | null) {
    super();
    nonNull(h);
  }

  static newProxyInstance(
    loader: ClassLoader | null,
    interfaces: Class[] | null,
    handler: InvocationHandler | null,
  ): Reference {
    nonNull(handler);
    return Reflect.construct(JavaProxy.getProxyClass(loader, interfaces).type!, [handler]) as Reference;
  }

  static getProxyClass(_loader: ClassLoader | null, interfaces: Class[] | null): Class {
    for (const [index, type] of nonNull(interfaces).entries()) {
      if (!isInterface(type)) throw new IllegalArgumentException(`${type.getName()} is not an interface`);
      if (interfaces!.indexOf(type) < index)
        throw new IllegalArgumentException(`repeated interface: ${type.getName()}`);
    }
    const key = `${interfaces!.map((type) => type.getName())}`;
    if (!proxyClasses.has(key)) proxyClasses.set(key, createClass(interfaces!));
    return proxyClasses.get(key)!;
  }

  static isProxyClass(type: Class | null): boolean {
    return [...proxyClasses.values()].includes(nonNull(type));
  }

  static getInvocationHandler(proxy: Reference | null): InvocationHandler {
    if (nonNull(proxy) instanceof JavaProxy) return (proxy as JavaProxy).h!;
    throw new IllegalArgumentException("not a proxy instance");
  }
}

const signatureOf = ({ data }: Method): string => `${data.name}(${(data.parameters ?? []).map(({ type }) => type)})`;
const isProxied = (method: Method): boolean =>
  (method.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL)) === Modifier.PUBLIC;

function createClass(interfaces: readonly Class[]): Class {
  const name = `jdk.proxy1.$Proxy${proxyClasses.size}`;
  class Made extends JavaProxy {
    protected static override readonly "~name": string = name;
    protected static readonly "~simpleName": string = name.slice(name.indexOf("$"));
  }
  const offered = [JavaObject.class, ...interfaces].flatMap(getMethods).filter(isProxied);
  const ancestors = (type: Class): Class[] => [type, ...directSupertypes(type).flatMap(ancestors)];
  // Two interfaces may have one method under different names. A bridge has the name of the method that it leads to.
  const declared = [JavaObject.class, ...interfaces.flatMap(ancestors)].flatMap(getDeclaredMethods).filter(isProxied);
  for (const method of declared.filter((one) => !one.isBridge()).reverse()) {
    const { access, name: own } = method.data;
    const namesakes = offered.filter((one) => signatureOf(one) === signatureOf(method));
    const chosen = namesakes.filter((one) => !one.isBridge());
    define(
      Made.prototype,
      access && !access.form ? access.name : own,
      forwarder(chosen.length > 0 ? chosen : namesakes),
    );
  }
  for (const { type } of interfaces) (type as unknown as typeof JavaInterface).mark(Made);
  const names = [JavaProxy.class, ...interfaces].map((type) => introduce(type).getName());
  setTable(Made.class, { flags: 0x11, superclass: names[0], interfaces: names.slice(1), fields: [], methods: [] });
  return Made.class;
}

/** The handler is given the first of the methods with one signature. All of them must declare what it throws. */
function forwarder(methods: readonly Method[]): (this: JavaProxy, ...args: unknown[]) => unknown {
  const [method] = methods;
  const { parameters = [] } = method.data;
  const isDeclared = (error: Throwable): boolean =>
    methods.every((one) => one.getExceptionTypes().some((type) => type.isInstance(error)));
  return function (...args) {
    const boxed = parameters.map(({ type }, index) => box(args[index], type));
    try {
      return result(
        this.h!.invoke(this, method, boxed.length > 0 ? arrayOf(JavaObject, boxed) : null),
        method.getReturnType(),
      );
    } catch (thrown) {
      const error = caught(thrown);
      const isChecked =
        error instanceof Throwable && !(error instanceof RuntimeException || error instanceof JavaError);
      throw isChecked && !isDeclared(error) ? new UndeclaredThrowableException(error) : thrown;
    }
  };
}

function result(value: Reference | null, type: Class): unknown {
  if (type.getName() === "void") return undefined;
  if (type.isPrimitive()) return nonNull(cast(value, BOXES[type.getName()] as typeof Integer)).value;
  return checkCast(value, type);
}

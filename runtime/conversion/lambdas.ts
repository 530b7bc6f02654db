// A lambda is a plain function. Where a program can tell, it gets a class as its `constructor`.
import { JavaObject } from "../java/lang/Object";
import { define, isTagged, type Marked, type Prototyped } from "./interfaces";

type AnyFunction = (...args: never[]) => unknown;
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** An object of the interface `I`, or a function in place of its method `M`. */
export type OrLambda<I, M extends keyof I> = I | I[M];

interface Interface extends Prototyped {
  mark(type: Prototyped): void;
}

export interface LambdaClass extends Prototyped {
  /** Makes a function an instance of this class, and gives it. */
  tag<F extends AnyFunction>(lambda: F): F;
}

/** The classes by their interfaces, and then by name, since two programs may use one name. */
interface Classes {
  readonly byName: Map<string, LambdaClass>;
  readonly byInterface: WeakMap<Interface, Classes>;
}

const noClasses = (): Classes => ({ byName: new Map(), byInterface: new WeakMap() });
const allClasses = /* @__PURE__ */ noClasses();

/** JLS 15.27.4: the class of the objects that one lambda expression makes. */
export function lambdaClass(name: string, ...interfaces: Interface[]): LambdaClass {
  let classes = allClasses;
  for (const type of interfaces) {
    if (!classes.byInterface.has(type)) classes.byInterface.set(type, noClasses());
    classes = classes.byInterface.get(type)!;
  }
  if (!classes.byName.has(name)) classes.byName.set(name, createClass(name, interfaces));
  return classes.byName.get(name)!;
}

function createClass(name: string, interfaces: readonly Interface[]): LambdaClass {
  class Lambda extends JavaObject {
    protected static override readonly "~name": string = name;
    protected static readonly "~simpleName": string = name.slice(name.lastIndexOf(".") + 1);

    static tag<F extends AnyFunction>(lambda: F): F {
      lambda.constructor = this;
      return lambda;
    }
  }
  // What an interface disclaims holds for its lambdas, unless another of their interfaces is just that.
  for (const { prototype } of interfaces)
    for (const key of Object.getOwnPropertySymbols(prototype))
      if ((prototype as Marked)[key] === false) define(Lambda.prototype, key, false);
  for (const type of interfaces) type.mark(Lambda);
  return Lambda;
}

/** Where a function's default methods are: in its class, or else in the interface as which it is used. */
export function defaultsOf(lambda: AnyFunction, type: Prototyped): Methods {
  return (isTagged(lambda) ? lambda.constructor : type).prototype as Methods;
}

/** For each prototype, a class whose methods call those of the prototype on a function. */
const forwarders = /* @__PURE__ */ new WeakMap<object, new (lambda: AnyFunction) => object>();

function forwarderTo(methods: Methods): new (lambda: AnyFunction) => object {
  class Forwarder {
    readonly #lambda: AnyFunction;

    constructor(lambda: AnyFunction) {
      this.#lambda = lambda;
    }

    static {
      for (const name of Object.getOwnPropertyNames(methods))
        define(this.prototype, name, function (this: Forwarder, ...args: unknown[]) {
          return methods[name].apply(this.#lambda, args);
        });
    }
  }
  return Forwarder;
}

/** What to call a default method of `type` on, for a function or an object: `methodsOf(parser, Parser).map(f)`. */
export function methodsOf<I>(value: I | AnyFunction, type: { readonly prototype: unknown }): I {
  if (typeof value !== "function") return value;
  const methods = defaultsOf(value as AnyFunction, type as Prototyped);
  if (!forwarders.has(methods)) forwarders.set(methods, forwarderTo(methods));
  return new (forwarders.get(methods)!)(value as AnyFunction) as I;
}

import { caught } from "../../../caught";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int, Reference } from "../../../primitives";
import { isSubtype } from "../../lang/ArrayClass";
import { type Class, classOf } from "../../lang/Class";
import { ClassLoader } from "../../lang/ClassLoader";
import { Error as JavaError } from "../../lang/errors";
import { Iterable } from "../../lang/Iterable";
import { classNamed, providersOf } from "../../lang/namedClasses";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { create } from "../../lang/strings/create";
import { trim } from "../../lang/strings/whitespace";
import { Thread } from "../../lang/Thread";
import { Throwable } from "../../lang/Throwable";
import { noSuchElement } from "../collections/checks";
import { SimpleIterator } from "../collections/iterators";
import { ConcurrentModificationException } from "../exceptions";
import { Supplier } from "../function/suppliers";
import type { Iterator } from "../Iterator";
import { Optional } from "../Optional";
import { streamOf } from "../stream/fromIterable";
import type { Stream } from "../stream/Stream";

/** A provider of a service cannot be found or made. */
export class ServiceConfigurationError extends JavaError {
  protected static override readonly "~name": string = "java.util.ServiceConfigurationError";
}

/** A provider that has not been made yet. */
abstract class ServiceProvider<S> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.ServiceLoader$Provider";
  static {
    Supplier.mark(this);
  }

  abstract type(): Class<S>;
  abstract get(): S;
}

function failure(service: Class, message: string, cause?: Throwable): ServiceConfigurationError {
  return new ServiceConfigurationError(`${service.getName()}: ${message}`, cause!);
}

class FoundProvider<S> extends JavaObject {
  protected static override readonly "~name": string = "java.util.ServiceLoader$ProviderImpl";
  static {
    ServiceProvider.mark(this);
  }

  readonly #service: Class<S>;
  readonly #type: Class<S>;
  readonly #create: () => unknown;

  constructor(service: Class<S>, name: string) {
    super();
    const named = classNamed(name);
    if (!named) throw failure(service, `Provider ${name} not found`);
    this.#service = service;
    this.#type = named.result === null ? service : (named.result ?? classOf(named.type));
    if (!isSubtype(this.#type, service)) throw failure(service, `${name} not a subtype`);
    if (!named.create) throw failure(service, `${name} Unable to get public no-arg constructor`);
    this.#create = named.create;
  }

  type(): Class<S> {
    return this.#type;
  }

  get(): S {
    try {
      return this.#create() as S;
    } catch (thrown) {
      const cause = caught(thrown);
      if (!(cause instanceof Throwable)) throw cause;
      throw failure(this.#service, `Provider ${this.#type.getName()} could not be instantiated`, cause);
    }
  }

  override equals(other: Reference | null): boolean {
    return other instanceof FoundProvider && this.#service === other.#service && this.#type === other.#type;
  }

  override hashCode(): int {
    return this.#service.hashCode() ^ this.#type.hashCode();
  }
}

/** The names that each file in `META-INF/services` lists, and then those that were added by `addClasses`. */
function* listedNames(service: Class, loader: ClassLoader): Generator<string> {
  const binaryName = new RegExp(
    String.raw`^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{M}\p{Cf}.]*$`,
    "u",
  );
  for (const urls = loader.getResources(`META-INF/services/${service.getName()}`); urls.hasMoreElements();) {
    const url = urls.nextElement();
    const lines = create(url.openStream().readAllBytes(), "UTF-8").split(/\r\n?|\n/);
    const names = lines.map((line) => trim(line.split("#")[0]));
    for (const [at, name] of names.entries()) {
      const fault = /[ \t]/.test(name) ? "Illegal configuration-file syntax" : `Illegal provider-class name: ${name}`;
      if (name && !binaryName.test(name)) throw failure(service, `${url}:${at + 1}: ${fault}`);
    }
    yield* names.filter(Boolean);
  }
  if (loader.getParent()) yield* providersOf(service.getName());
}

/** The providers that have been looked up so far. One that fails is passed over by the next look. */
class Lookup<S> {
  readonly found: ServiceProvider<S>[] = [];
  readonly #seen = new Set<string>();
  readonly #names: Generator<string>;

  constructor(
    private readonly service: Class<S>,
    loader: ClassLoader,
  ) {
    this.#names = listedNames(service, loader);
  }

  has(index: int): boolean {
    while (index >= this.found.length) {
      const { done, value: name } = this.#names.next();
      if (done) return false;
      if (this.#seen.has(name)) continue;
      this.#seen.add(name);
      this.found.push(new FoundProvider(this.service, name));
    }
    return true;
  }
}

/** Finds the providers of a service, and makes each when it is first asked for. */
export class ServiceLoader<S> extends JavaObject {
  protected static override readonly "~name": string = "java.util.ServiceLoader";
  static {
    Iterable.mark(this);
  }

  readonly #service: Class<S>;
  readonly #loader: ClassLoader;
  #lookup: Lookup<S>;
  #instances: S[] = [];
  /** How many of the providers have been made, or have failed. */
  #tried = 0;

  private constructor(service: Class<S> | null, loader: ClassLoader | null) {
    super();
    this.#service = nonNull(service);
    this.#loader = loader ?? ClassLoader.getSystemClassLoader();
    this.#lookup = new Lookup(this.#service, this.#loader);
  }

  static get Provider(): typeof ServiceProvider {
    return ServiceProvider;
  }

  static load<S>(service: Class<S> | null): ServiceLoader<S>;
  static load<S>(service: Class<S> | null, loader: ClassLoader | null): ServiceLoader<S>;
  static load<S>(service: Class<S> | null, loader = Thread.currentThread().getContextClassLoader()): ServiceLoader<S> {
    return new ServiceLoader(service, loader);
  }

  /** It finds nothing, since the runtime installs no providers of its own. */
  static loadInstalled<S>(service: Class<S> | null): ServiceLoader<S> {
    return new ServiceLoader(service, ClassLoader.getPlatformClassLoader());
  }

  iterator(): Iterator<S> {
    const lookup = this.#lookup;
    let index = 0;
    const hasNext = (): boolean => {
      if (lookup !== this.#lookup) throw new ConcurrentModificationException();
      return index < this.#instances.length || lookup.has(this.#tried);
    };
    return new SimpleIterator(hasNext, () => {
      if (!hasNext()) noSuchElement();
      if (index === this.#instances.length) this.#instances.push(lookup.found[this.#tried++].get());
      return this.#instances[index++];
    });
  }

  stream(): Stream<ServiceProvider<S>> {
    return streamOf(this.#providers(new Lookup(this.#service, this.#loader), this.#lookup));
  }

  *#providers(own: Lookup<S>, current: Lookup<S>): Generator<ServiceProvider<S>> {
    for (let index = 0; ; index++) {
      if (current !== this.#lookup) throw new ConcurrentModificationException();
      if (!own.has(index)) return;
      yield own.found[index];
    }
  }

  findFirst(): Optional<S> {
    const iterator = this.iterator();
    return iterator.hasNext() ? Optional.of(iterator.next()) : Optional.empty();
  }

  reload(): void {
    [this.#lookup, this.#instances, this.#tried] = [new Lookup(this.#service, this.#loader), [], 0];
  }

  override toString(): string {
    return `java.util.ServiceLoader[${this.#service.getName()}]`;
  }
}
export interface ServiceLoader<S> extends Iterable<S> {}

export declare namespace ServiceLoader {
  type Provider<S> = ServiceProvider<S>;
}

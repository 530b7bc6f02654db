import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import type { long, Reference as JavaReference } from "../../../primitives";
import { CloneNotSupportedException, IllegalArgumentException } from "../exceptions";
import { JavaObject } from "../Object";
import { block } from "../threads/scheduler";

interface Holder<T> {
  deref(): T | undefined;
}

/** The references that wait in each queue. The latest leaves first, as on the JVM. */
const waiting = /* @__PURE__ */ new WeakMap<object, object[]>();
let collected: FinalizationRegistry<WeakRef<Reference<unknown>>> | undefined;

/** The engine collects only between tasks, so while Java code runs, a reference keeps its referent. */
export abstract class Reference<T> extends JavaObject {
  protected static override readonly "~name": string = "java.lang.ref.Reference";
  protected static readonly "~holdsFast": boolean = false;

  #holder: Holder<T> | null;
  /** Null once it was used. */
  #pending: ReferenceQueue<T> | null;
  readonly #queue: ReferenceQueue<T> | null;

  constructor(referent: T | null);
  constructor(referent: T | null, queue: ReferenceQueue<T> | null);
  constructor(referent: T | null, queue: ReferenceQueue<T> | null = null) {
    super();
    this.#pending = this.#queue = queue;
    if (new.target["~holdsFast"] || Object(referent) !== referent) {
      this.#holder = { deref: () => referent ?? undefined };
      return;
    }
    this.#holder = new WeakRef(referent as T & object);
    if (queue)
      (collected ??= new FinalizationRegistry((one) => one.deref()?.enqueue())).register(
        referent as object,
        new WeakRef(this),
      );
  }

  /** Does nothing: see the class. */
  static reachabilityFence(referent: JavaReference | null): void {
    void referent;
  }

  get(): T | null {
    return this.#holder?.deref() ?? null;
  }

  refersTo(candidate: T | null): boolean {
    return (this.#holder?.deref() ?? null) === candidate;
  }

  clear(): void {
    this.#holder = null;
  }

  isEnqueued(): boolean {
    return !!this.#queue && waiting.get(this.#queue)!.includes(this);
  }

  enqueue(): boolean {
    const queue = this.#pending;
    this.#holder = this.#pending = null;
    if (queue) waiting.get(queue)!.push(this);
    return queue !== null;
  }

  protected override clone(): JavaReference {
    throw new CloneNotSupportedException();
  }
}

export class WeakReference<T> extends Reference<T> {
  protected static override readonly "~name": string = "java.lang.ref.WeakReference";
}

/** An engine does not tell when memory runs short, so this keeps its referent until it is cleared. */
export class SoftReference<T> extends Reference<T> {
  protected static override readonly "~name": string = "java.lang.ref.SoftReference";
  protected static override readonly "~holdsFast": boolean = true;
}

export class PhantomReference<T> extends Reference<T> {
  protected static override readonly "~name": string = "java.lang.ref.PhantomReference";

  override get(): T | null {
    return null;
  }
}

export class ReferenceQueue<T> extends JavaObject {
  protected static override readonly "~name": string = "java.lang.ref.ReferenceQueue";
  static {
    declareEntries(this, { remove: ["removeNext", "removeWithin"] });
  }

  constructor() {
    super();
    adaptSubclass(new.target);
    waiting.set(this, []);
  }

  poll(): Reference<T> | null {
    return (waiting.get(this)!.pop() as Reference<T> | undefined) ?? null;
  }

  /** @entry */
  remove(): Reference<T>;
  remove(milliseconds: long): Reference<T> | null;
  remove(milliseconds?: long): Reference<T> | null {
    return milliseconds === undefined ? this.removeNext() : this.removeWithin(milliseconds);
  }

  /** @javaName remove */
  removeNext(): Reference<T> {
    return this.removeWithin(0n)!;
  }

  /** @javaName remove */
  removeWithin(milliseconds: long): Reference<T> | null {
    if (milliseconds < 0) throw new IllegalArgumentException("Negative timeout value");
    block("ReferenceQueue.remove", () => waiting.get(this)!.length > 0, {
      milliseconds: Number(milliseconds) || Infinity,
    });
    return this.poll();
  }
}

import type { int, long } from "../../primitives";
import { UnsupportedOperationException } from "./exceptions";
import { hostModule } from "./host";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";
import { load, loadLibrary } from "./process/nativeLibraries";
import { atExit, exit, halt, isShuttingDown } from "./process/shutdown";
import { Version as RuntimeVersion } from "./process/Version";
import type { Thread } from "./Thread";
import { IllegalArgumentException, IllegalStateException } from "./Throwable";

type HeapStatistics = Record<"total_heap_size" | "used_heap_size" | "heap_size_limit", number>;

function heap(): HeapStatistics | undefined {
  return hostModule<{ getHeapStatistics(): HeapStatistics }>("v8")?.getHeapStatistics();
}

function measuredHeap(): HeapStatistics {
  const statistics = heap();
  if (!statistics) throw new UnsupportedOperationException("The size of the heap is known only in Node.js.");
  return statistics;
}

/** The process. It cannot start another. */
export class Runtime extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Runtime";

  static #instance: Runtime | undefined;
  static #version: RuntimeVersion | undefined;
  readonly #hooks = new Set<Thread>();

  private constructor() {
    super();
  }

  static get Version(): typeof RuntimeVersion {
    return RuntimeVersion;
  }

  static getRuntime(): Runtime {
    return (Runtime.#instance ??= new Runtime());
  }

  /** 17, the Java whose results the runtime gives. */
  static version(): RuntimeVersion {
    return (Runtime.#version ??= RuntimeVersion.parse("17"));
  }

  exit(status: int): void {
    exit(status);
  }

  halt(status: int): void {
    halt(status);
  }

  /** The hooks run one after another, in the order of these calls. */
  addShutdownHook(hook: Thread | null): void {
    if (isShuttingDown()) throw new IllegalStateException("Shutdown in progress");
    if (nonNull(hook).isAlive()) throw new IllegalArgumentException("Hook already running");
    if (this.#hooks.has(hook!)) throw new IllegalArgumentException("Hook previously registered");
    this.#hooks.add(hook!);
    atExit("hooks", () => this.#hooks.forEach((one) => one["~runAlone"]()));
  }

  removeShutdownHook(hook: Thread | null): boolean {
    if (isShuttingDown()) throw new IllegalStateException("Shutdown in progress");
    return this.#hooks.delete(nonNull(hook));
  }

  /** 1, since one thread runs. */
  availableProcessors(): int {
    return 1;
  }

  totalMemory(): long {
    return BigInt(measuredHeap().total_heap_size);
  }

  freeMemory(): long {
    const { total_heap_size, used_heap_size } = measuredHeap();
    return BigInt(total_heap_size - used_heap_size);
  }

  /** The greatest long where the engine names no limit. */
  maxMemory(): long {
    return BigInt(heap()?.heap_size_limit ?? 2n ** 63n - 1n);
  }

  /** Does nothing, which Java allows. */
  gc(): void {}

  /** Does nothing, as no object is ever finalized. */
  runFinalization(): void {}

  load(path: string | null): void {
    load(path);
  }

  loadLibrary(name: string | null): void {
    loadLibrary(name);
  }
}

export declare namespace Runtime {
  type Version = RuntimeVersion;
}

/** What the runtime uses of a Node.js output stream. */
export interface HostStream {
  write(chunk: string | Uint8Array): unknown;
  on(event: "error", listener: () => void): unknown;
  readonly errored?: unknown;
  readonly _handle?: { setBlocking?(blocking: boolean): unknown };
}

/** What the runtime uses of Node's `process`. Bundlers fake parts of it, so every part may be missing. */
interface HostProcess {
  readonly stdout?: HostStream;
  readonly stderr?: HostStream;
  readonly env?: Record<string, string | undefined>;
  readonly platform?: string;
  readonly arch?: string;
  readonly execPath?: string;
  readonly versions?: { readonly node?: string };
  readonly mainModule?: Requiring;
  getBuiltinModule?(name: string): unknown;
  once?(event: "exit", listener: () => void): unknown;
  exit?(status: number): never;
}

interface Requiring {
  require?(name: string): unknown;
}

declare const module: Requiring | undefined;

export function hostProcess(): HostProcess {
  return (globalThis as { process?: HostProcess }).process ?? {};
}

/** One of Node's own modules; undefined in a browser. It is no `import`, which a bundler would try to resolve. */
export function hostModule<T>(name: "fs" | "os" | "v8"): T | undefined {
  const host = hostProcess();
  if (!host.versions?.node) return undefined;
  // Node has `getBuiltinModule` from 20.16 on. Before that, `import` too is served by the CommonJS build.
  const owner = typeof module === "object" && "require" in module ? module : host.mainModule;
  return (host.getBuiltinModule?.(name) ?? owner?.require?.(name)) as T | undefined;
}

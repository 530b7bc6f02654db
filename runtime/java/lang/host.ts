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
  exit?(status: number): never;
}

export function hostProcess(): HostProcess {
  return (globalThis as { process?: HostProcess }).process ?? {};
}

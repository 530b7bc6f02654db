// The little that is used of esbuild, and the ways to the TypeScript that it shows to no plugin.

export interface BuildOptions {
  readonly absWorkingDir?: string;
  readonly tsconfig?: string;
  readonly plugins?: readonly Plugin[];
  stdin?: Stdin;
  entryPoints?: readonly (string | { in: string; out: string })[] | Record<string, string>;
  metafile?: boolean;
}

export interface Build {
  readonly initialOptions: BuildOptions;
  onStart(callback: () => void): void;
  onEnd(callback: (result: { metafile?: { inputs: object } }) => object): void;
  onResolve(filter: Filter, callback: (args: { path: string }) => object): void;
  onLoad(filter: Filter, callback: (module: Module) => Loaded | undefined | Promise<Loaded | undefined>): void;
  resolve(
    specifier: string,
    options: { importer: string; resolveDir: string; kind: string },
  ): Promise<{ path: string }>;
}

export interface Module {
  readonly path: string;
  readonly namespace: string;
  readonly pluginData?: unknown;
}

export interface Loaded {
  readonly contents?: string | Uint8Array;
  readonly loader?: string;
  readonly resolveDir?: string;
  readonly watchFiles?: readonly string[];
  readonly errors?: readonly object[];
  readonly warnings?: readonly object[];
}

/** Makes another result of what was loaded for a module. */
export type Transform = (module: Module, loaded: Loaded) => Promise<Loaded>;

interface Plugin {
  readonly name: string;
  setup(build: Build): unknown;
}

interface Filter {
  readonly filter: RegExp;
  readonly namespace?: string;
}

interface Stdin extends Loaded {
  readonly sourcefile?: string;
}

const STDIN = "javashim-stdin";

/** Makes an entry point of `stdin`. Its name holds the text, since the changed options may serve another build. */
export function transformStdin(build: Build, transform: Transform): void {
  const options = build.initialOptions;
  const { stdin, entryPoints = [] } = options;
  if (stdin?.contents !== undefined && /^(tsx?|default)$/.test(stdin.loader ?? "")) {
    const json = JSON.stringify({ ...stdin, contents: Buffer.from(stdin.contents).toString() });
    const others = Array.isArray(entryPoints)
      ? entryPoints
      : Object.entries(entryPoints).map(([out, path]) => ({ in: path, out }));
    options.entryPoints = [{ in: `${STDIN}:${Buffer.from(json).toString("base64url")}`, out: "stdin" }, ...others];
    delete options.stdin;
  }
  build.onResolve({ filter: new RegExp(`^${STDIN}:`) }, ({ path }) => {
    const given = JSON.parse(Buffer.from(path.slice(STDIN.length + 1), "base64url").toString()) as Stdin;
    return { path: given.sourcefile ?? "stdin", namespace: STDIN, pluginData: given };
  });
  build.onLoad({ filter: /./, namespace: STDIN }, (module) => {
    const { contents, loader, resolveDir } = module.pluginData as Stdin;
    return transform(module, { contents, loader, resolveDir });
  });
}

const transforms = new WeakMap<BuildOptions, Transform>();
const wrapped = new WeakSet<Plugin>();

/** esbuild has no hook between loading and stripping types, so the plugins that are yet to be set up are wrapped. */
export function transformPlugins({ initialOptions }: Build, transform: Transform): void {
  transforms.set(initialOptions, transform);
  for (const plugin of initialOptions.plugins ?? []) {
    if (plugin.name === "javashim" || wrapped.has(plugin)) continue;
    wrapped.add(plugin);
    const { setup } = plugin;
    plugin.setup = (build) => setup(withTransform(build, transforms.get(build.initialOptions)));
  }
}

/** A wrapped plugin may also serve a build without ours. */
function withTransform(build: Build, transform: Transform | undefined): Build {
  if (!transform) return build;
  const onLoad: Build["onLoad"] = (filter, load) =>
    build.onLoad(filter, async (module) => {
      const loaded = await load(module);
      return loaded?.contents === undefined ? loaded : transform(module, loaded);
    });
  return { ...build, onLoad };
}

// `javashim/rollup` and `javashim/vite`: one plugin for both.
import { basename, dirname, join, resolve } from "node:path";
import type { Plugin, PluginContext, TransformResult } from "rollup";
import { isDeclarationFile, isInPackage, isTypeScript, isWithin, kindOf } from "../files/findFiles";
import { packageRoot } from "../files/packagePaths";
import { readSource } from "../files/readSource";
import type { LoweredFile, SourceMap } from "../pass/api";
import { describeDiagnostics } from "../run/describeDiagnostics";
import { stripTypes } from "../run/stripTypes";
import { type AskBundler, BundlerSession, virtualPath } from "./bundlerSession";
import { checkComponent, COMPONENT } from "./components";
import type { PluginOptions } from "./pluginOptions";
import { innerBuilds, type ViteHooks, type ViteResolver, type ViteServer } from "./viteParts";

export type { PluginOptions };

/** A plugin that Rollup and Vite both accept. Their own types are left out, since a user has only one of them. */
export interface BundlerPlugin {
  readonly name: string;
}

const RUNTIME_FOLDER = join(packageRoot, "dist/runtime/modules");

// Else the CommonJS plugin would load what it resolves, and so wait for us.
const WITHOUT_LOADING = { custom: { "node-resolve": { isRequire: true }, javashim: true } };

/** Lowers TypeScript as it is loaded. In Rollup it also strips the types and resolves TypeScript's imports. */
export function javashim(options: PluginOptions = {}): BundlerPlugin {
  let session = new BundlerSession(options, process.cwd());
  let isVite = false;
  let viteServer: ViteServer | undefined;
  let viteResolver: ViteResolver | undefined;
  /** The files that were lowered here, and those that each one's result rests on. */
  const dependencies = new Map<string, readonly string[]>();
  const loadedIds = new Set<string>();

  const dependentsOf = (file: string): string[] =>
    [...dependencies].filter(([, paths]) => paths.includes(resolve(file))).map(([path]) => path);

  const askOf =
    (context: PluginContext): AskBundler =>
    async (specifier, importer) =>
      // The dev server's own resolver would bundle a package ahead that is imported for its types alone.
      (viteServer && (await viteResolver?.(specifier, importer))) ||
      (await context.resolve(specifier, importer, WITHOUT_LOADING))?.id;

  const lower = async (context: PluginContext, path: string, text?: string): Promise<LoweredFile> => {
    const file = await session.lower(path, askOf(context), text);
    dependencies.set(path, session.dependenciesOf(path));
    for (const dependency of dependencies.get(path)!) context.addWatchFile(dependency);
    for (const severity of ["warning", "error"] as const) {
      const first = file.diagnostics.find((diagnostic) => diagnostic.severity === severity);
      if (!first) continue;
      const loc = { file: path, line: first.line, column: first.column - 1 };
      const log = { message: describeDiagnostics(file, severity), pluginCode: first.code, id: path, loc };
      context[severity === "error" ? "error" : "warn"](log);
    }
    return file;
  };

  /** Sees what other plugins have loaded, before any of them strips its types. */
  const lowerForeign = {
    order: "pre" as const,
    async handler(this: PluginContext, code: string, id: string, meta?: object): Promise<TransformResult> {
      if (COMPONENT.test(id)) await checkComponent(session, askOf(this), resolve(id.replace("\0", "")), code);
      const { moduleType } = { ...meta } as { moduleType?: string };
      const isTsx = moduleType === "tsx";
      const isTyped = isTsx || moduleType === "ts" || isTypeScript(pathOf(id)) || isTypeScript(id);
      const path = virtualPath(isTypeScript(pathOf(id)) ? pathOf(id) : id, process.cwd(), isTsx);
      if (!isTyped || loadedIds.has(id) || !session.selects(path)) return null;
      const file = await lower(this, path, code);
      return { code: file.code, map: mapOf(file) };
    },
  };

  const plugin: Plugin & ViteHooks = {
    name: "javashim",
    enforce: "pre",

    config() {
      return innerBuilds(this, options, javashim);
    },

    configResolved(config) {
      session = new BundlerSession(options, config.root);
      isVite = true;
      viteResolver = config.createResolver?.();
      // Vite strips the types itself.
      Object.assign(plugin.transform!, lowerForeign);
    },

    // A plugin has one `transform`, and in Rollup there is work both before and after the others.
    options: (given) =>
      isVite ? null : { ...given, plugins: [{ name: "javashim:virtual", transform: lowerForeign }, given.plugins] },

    // A type that a virtual module imports may have changed.
    shouldTransformCachedModule: ({ id }) => (isTypeScript(pathOf(id)) && !loadedIds.has(id)) || null,

    configureServer(server) {
      viteServer = server;
    },

    // Java's classes refer to each other, which is nothing that a user could mend.
    onLog: (_level, { code, ids }) =>
      !(code === "CIRCULAR_DEPENDENCY" && ids?.every((id) => isWithin(RUNTIME_FOLDER, id))),

    buildStart() {
      session.refresh();
    },

    watchChange(file, { event }) {
      if (event !== "update" && isTypeScript(file)) session.reset();
      else if (viteServer) session.refresh();
      // Vite would keep the code of a mere importer, and change only the URLs in it.
      for (const path of dependentsOf(file)) viteServer?.moduleGraph.onFileChange(path);
    },

    handleHotUpdate: ({ file, modules, server }) => [
      ...modules,
      ...dependentsOf(file).flatMap((path) => [...(server.moduleGraph.getModulesByFile(path) ?? [])]),
    ],

    resolveId: {
      order: "post",
      handler(specifier, importer, { custom }) {
        if (!importer || specifier.startsWith("\0") || custom?.javashim) return null;
        const ofRuntime = runtimeModule(specifier, importer);
        // Unlike a resolver of packages, Rollup does not read `sideEffects` in our package.json.
        if (ofRuntime) return { id: ofRuntime, moduleSideEffects: false };
        const path = isTypeScript(importer) ? session.workspace.resolveImport(specifier, importer) : undefined;
        return path && !isDeclarationFile(path) && (!isInPackage(path) || isInPackage(importer)) ? resolve(path) : null;
      },
    },

    // Lowering happens here because other TypeScript plugins compile from disk in their own `load`, and because
    // Rollup does not cache this hook, so a result never outlives a type that it rests on.
    load: {
      order: "pre",
      async handler(id) {
        const path = pathOf(id);
        if (!session.selects(path) || kindOf(path) !== "file") return null;
        loadedIds.add(id);
        if (!viteServer) this.addWatchFile(path);
        else if (!session.workspace.stamps.isCurrent(path)) session.refresh();
        const file = await lower(this, path);
        if (file.code !== file.source) return { code: file.code, map: mapOf(file) };
        return readSource(path, options.encoding).encoding === "utf-8" ? null : file.code;
      },
    },

    // In Rollup, after any other TypeScript plugin, whose JavaScript passes through unharmed.
    transform: {
      order: "post",
      handler(code, id) {
        const path = pathOf(id).replace("\0", "");
        return isTypeScript(path) ? stripTypes(path, code, session.compilerOptionsOf(path)) : null;
      },
    },
  };
  return plugin;
}

export default javashim;

function mapOf({ map, path }: LoweredFile): SourceMap {
  return { ...map, sources: [basename(path)] };
}

function runtimeModule(specifier: string, importer: string): string | undefined {
  if (specifier === "javashim") return join(RUNTIME_FOLDER, "index.mjs");
  return isWithin(RUNTIME_FOLDER, importer) ? resolve(dirname(importer), specifier) : undefined;
}

/** Vite adds queries to ids. Some ask for a file as data, not as code. */
function pathOf(id: string): string {
  return kindOf(id) || /[?&](raw|url|worker|sharedworker)(&|$)/.test(id) ? id : id.replace(/\?[^/]*$/, "");
}

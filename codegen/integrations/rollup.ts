// `javashim/rollup`: the plugin for Rollup and Vite.
import { basename, dirname, join, resolve } from "node:path";
import type { Plugin, PluginContext } from "rollup";
import type { FileOptions } from "../pass/fileOptions";
import { isDeclarationFile, isInPackage, isTypeScript, isWithin, kindOf } from "../files/findFiles";
import type { LiveWorkspace } from "../pass/liveWorkspace";
import { packageRoot } from "../files/packagePaths";
import { readSource } from "../files/readSource";
import type { LoweredFile, SourceMap } from "../pass/api";
import { chainMaps, stripTypes } from "../run/stripTypes";
import { type FilePattern, matches } from "./fileFilter";
import { describeDiagnostics, mayNeedLowering, openWorkspace } from "./lowerOnDemand";

/** The options of the plugin. */
export interface PluginOptions extends FileOptions {
  /** The files to lower. By default, every TypeScript file. */
  readonly include?: FilePattern;
  /** The files to leave to JavaScript's rules. By default, those in node_modules. */
  readonly exclude?: FilePattern;
}

/** A plugin that Rollup and Vite both accept. Their own types are left out, since a user has only one of them. */
export interface BundlerPlugin {
  readonly name: string;
}

/** The little that is used of Vite. */
interface ViteHooks {
  enforce: "pre";
  configResolved(config: { root: string }): void;
  configureServer(server: ViteServer): void;
  handleHotUpdate(update: { file: string; modules: unknown[]; server: ViteServer }): unknown[];
}

interface ViteServer {
  moduleGraph: { onFileChange(file: string): void; getModulesByFile(file: string): Set<unknown> | undefined };
}

const RUNTIME_FOLDER = join(packageRoot, "dist/runtime/modules");

/** Lowers TypeScript as it is loaded. In Rollup it also strips the types and resolves TypeScript's imports. */
export function javashim(options: PluginOptions = {}): BundlerPlugin {
  let root = process.cwd();
  let isVite = false;
  let viteServer: ViteServer | undefined;
  let opened: LiveWorkspace | undefined;
  /** The files that were lowered here, and those that each one's result rests on. */
  const dependencies = new Map<string, readonly string[]>();

  const workspace = (): LiveWorkspace => (opened ??= openWorkspace(options, root));

  const isSelected = (path: string): boolean =>
    (options.include === undefined || matches(options.include, root, path)) &&
    !(options.exclude === undefined ? isInPackage(path) : matches(options.exclude, root, path));

  const dependentsOf = (file: string): string[] =>
    [...dependencies].filter(([, paths]) => paths.includes(resolve(file))).map(([path]) => path);

  const report = (context: PluginContext, path: string, file: LoweredFile): { code: string; map: SourceMap } => {
    dependencies.set(path, workspace().dependenciesOf(file.path));
    for (const dependency of dependencies.get(path)!) if (!isInPackage(dependency)) context.addWatchFile(dependency);
    for (const severity of ["warning", "error"] as const) {
      const first = file.diagnostics.find((diagnostic) => diagnostic.severity === severity);
      if (!first) continue;
      const loc = { file: path, line: first.line, column: first.column - 1 };
      const log = { message: describeDiagnostics(file, severity), pluginCode: first.code, id: path, loc };
      context[severity === "error" ? "error" : "warn"](log);
    }
    return { code: file.code, map: { ...file.map, sources: [basename(path)] } };
  };

  const plugin: Plugin & ViteHooks = {
    name: "javashim",
    enforce: "pre",

    configResolved(config) {
      root = config.root;
      isVite = true;
    },

    configureServer(server) {
      viteServer = server;
    },

    buildStart() {
      opened?.refresh();
    },

    watchChange(file, { event }) {
      if (event !== "update" && isTypeScript(file)) opened = undefined;
      // Vite would keep the code of a mere importer, and change only the URLs in it.
      for (const path of dependentsOf(file)) viteServer?.moduleGraph.onFileChange(path);
    },

    handleHotUpdate: ({ file, modules, server }) => [
      ...modules,
      ...dependentsOf(file).flatMap((path) => [...(server.moduleGraph.getModulesByFile(path) ?? [])]),
    ],

    resolveId: {
      order: "post",
      handler(specifier, importer) {
        if (!importer || specifier.startsWith("\0")) return null;
        const ofRuntime = runtimeModule(specifier, importer);
        // Unlike a resolver of packages, Rollup does not read `sideEffects` in our package.json.
        if (ofRuntime) return { id: ofRuntime, moduleSideEffects: false };
        const path = isTypeScript(importer) ? workspace().resolveImport(specifier, importer) : undefined;
        return path && !isDeclarationFile(path) && !isInPackage(path) ? resolve(path) : null;
      },
    },

    // Lowering happens here because other TypeScript plugins compile from disk in their own `load`, and because
    // Rollup does not cache this hook, so a result never outlives a type that it rests on.
    load: {
      order: "pre",
      handler(id) {
        const path = sourceFileOf(id);
        if (!path || !isSelected(path)) return null;
        const { text, encoding } = readSource(path, options.encoding);
        const needsLowering = mayNeedLowering(text, options);
        if (!needsLowering && encoding === "utf-8") return null;
        if (!viteServer) this.addWatchFile(path);
        if (!needsLowering) return text;
        if (viteServer) workspace().refresh();
        return report(this, path, workspace().lower([path])[0]);
      },
    },

    // After any other TypeScript plugin, whose JavaScript passes through unharmed.
    transform: {
      order: "post",
      handler(code, id) {
        if (isVite || !isTypeScript(id)) return null;
        const isVirtual = !kindOf(id) && isSelected(id) && mayNeedLowering(code, options);
        const lowered = isVirtual ? report(this, id, workspace().lowerText(id.replace("\0", ""), code)) : undefined;
        const stripped = stripTypes(id, lowered?.code ?? code, workspace().compilerOptions);
        return { code: stripped.code, map: lowered ? chainMaps(stripped.map, lowered.map) : stripped.map };
      },
    },
  };
  return plugin;
}

export default javashim;

function runtimeModule(specifier: string, importer: string): string | undefined {
  if (specifier === "javashim") return join(RUNTIME_FOLDER, "index.mjs");
  return isWithin(RUNTIME_FOLDER, importer) ? resolve(dirname(importer), specifier) : undefined;
}

/** Vite adds queries to ids. Some ask for a file as data, not as code. */
function sourceFileOf(id: string): string | undefined {
  const path = kindOf(id) || /[?&](raw|url|worker|sharedworker)(&|$)/.test(id) ? id : id.replace(/\?[^/]*$/, "");
  return isTypeScript(path) && kindOf(path) === "file" ? path : undefined;
}

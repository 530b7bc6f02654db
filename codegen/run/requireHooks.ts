// Before `registerHooks`, `require` knows no hooks and cannot load an ES module that needs them. It gets such a
// module if `import` has loaded it already, and else a CommonJS form of it. A module never gets to live twice.
import nodeModule from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { kindOf } from "../files/findFiles";
import { displayPath, UserError } from "../files/userError";
import type { ModuleTable } from "./moduleTable";

/** The parts of the CommonJS loader that tools have always patched. */
interface Loader {
  _resolveFilename(request: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
  _extensions: Record<
    string,
    (module: { exports: unknown; _compile(code: string, path: string, format?: string): void }, path: string) => void
  >;
}

const ON_IMPORT = "javashim.onImport";

/** The code with which an ES module tells this thread of itself. */
export function announcement(url: string): string {
  if (!kindOf(fileURLToPath(url))) return "";
  const self = JSON.stringify(url);
  return `import * as $javashimSelf from ${self}; globalThis["${ON_IMPORT}"]?.(${self}, $javashimSelf);\n`;
}

export function hookRequire(table: ModuleTable): void {
  const loader = nodeModule as unknown as Loader;
  const imported = new Map<string, object>();
  const required = new Set<string>();

  const onImport = (url: string, namespace: object): void => {
    imported.set(url, namespace);
    if (!required.has(url)) return;
    throw new UserError(
      `${displayPath(fileURLToPath(url))} was required and then imported, which this Node can only do by running it twice`,
      "Import it before the CommonJS module that requires it, or use Node 22.15 or later.",
    );
  };
  Object.defineProperty(globalThis, ON_IMPORT, { value: onImport, configurable: true });

  const resolveFilename = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, parent, ...rest) => {
    const url = parent?.filename ? table.locate(request, pathToFileURL(parent.filename).href, true) : undefined;
    return url ? fileURLToPath(url) : resolveFilename(request, parent, ...rest);
  };

  for (const extension of [".ts", ".tsx", ".mts", ".cts"]) {
    loader._extensions[extension] = (module, path) => {
      const url = pathToFileURL(path).href;
      const namespace = imported.get(url);
      if (namespace) return void (module.exports = asCommonJs(namespace));
      required.add(url);
      module._compile(table.load(url, "commonjs")!.source, path);
    };
  }
}

/** Even with `registerHooks`, the CommonJS loader would take the format of an imported file from its package's `type`. */
export function keepCommonJs(table: ModuleTable): void {
  const { _extensions: loaders } = nodeModule as unknown as Loader;
  for (const extension of [".ts", ".tsx"]) {
    loaders[extension] = (module, path) => {
      const { format, source } = table.load(pathToFileURL(path).href)!;
      if (format === "commonjs") module._compile(source, path, format);
      else loaders[".js"](module, path);
    };
  }
}

function asCommonJs(namespace: object): object {
  const exports = Object.defineProperty({}, "__esModule", { value: true });
  for (const name of Object.keys(namespace)) {
    Object.defineProperty(exports, name, { enumerable: true, get: () => Reflect.get(namespace, name) });
  }
  return exports;
}

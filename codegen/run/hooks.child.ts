// Node's module hooks for a program. Its modules are served from memory at their own URLs, so `import.meta.url`,
// node_modules and stack traces are those of the user's files, and nothing has to be cleaned up.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { kindOf } from "../files/findFiles";
import { importCandidates } from "../files/importCandidates";
import type { Manifest } from "./manifest";

let manifest: Manifest;

export function initialize(data: Manifest): void {
  manifest = data;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const url = context.parentURL?.startsWith("file:") ? locate(specifier, context.parentURL) : undefined;
  if (url === undefined) return next(specifier, context);
  return { url, shortCircuit: true, ...(url.endsWith(".json") && { importAttributes: { type: "json" } }) };
};

export const load: LoadHook = (url, context, next) => {
  const module = manifest.modules[url];
  return module ? { format: module.format, source: module.source, shortCircuit: true } : next(url, context);
};

function locate(specifier: string, parentUrl: string): string | undefined {
  const parent = manifest.modules[parentUrl];
  if (Object.hasOwn(manifest.modules, specifier)) return specifier;
  if (specifier === "javashim") return manifest.runtimeUrl + (parent?.format === "module" ? "index.mjs" : "index.cjs");
  if (specifier === "jree") return manifest.jreeUrl;
  if (!parent) return undefined;
  if (Object.hasOwn(parent.aliases, specifier)) return parent.aliases[specifier];
  const candidates = importCandidates(specifier, fileURLToPath(parentUrl));
  const path =
    candidates.find((candidate) => pathToFileURL(candidate).href in manifest.modules) ??
    candidates.find((candidate) => kindOf(candidate) === "file");
  return path && pathToFileURL(path).href;
}

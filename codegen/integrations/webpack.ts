// `javashim/webpack`
import { createHash } from "node:crypto";
import { join } from "node:path";
import { inspect } from "node:util";
import { buildId, packageRoot } from "../files/packagePaths";
import { BundlerSession } from "./bundlerSession";
import { COMPONENT } from "./components";
import type { PluginOptions } from "./pluginOptions";

export type { PluginOptions };

/** A plugin that webpack accepts. Its own types are left out, so that these declarations need no other package. */
export interface WebpackPlugin {
  readonly name: string;
  apply(compiler: object): void;
}

/** The little that is used of webpack. */
interface Compiler {
  readonly context: string;
  readonly hooks: { readonly thisCompilation: { tap(name: string, callback: () => void): void } };
  readonly options: {
    readonly module: { readonly rules: unknown[] };
    readonly resolve: { extensions?: string[]; extensionAlias?: Record<string, string | string[]> };
  };
}

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const EXTENSION_ALIASES = { ".js": [".js", ".ts", ".tsx"], ".mjs": [".mjs", ".mts"], ".cjs": [".cjs", ".cts"] };

/** Adds a loader that lowers TypeScript and strips its types, and has webpack look for TypeScript's extensions. */
export function javashim(options: PluginOptions = {}): WebpackPlugin {
  return { name: "javashim", apply: (compiler) => applyTo(compiler as Compiler, options) };
}

export default javashim;

function applyTo({ context, hooks, options: { module, resolve } }: Compiler, options: PluginOptions): void {
  const session = new BundlerSession(options, context);
  hooks.thisCompilation.tap("javashim", () => session.refresh());
  // The ident is part of each module's name in webpack's cache, which so never outlives an option or this version.
  const digest = createHash("sha256")
    .update(buildId() + inspect(options, { maxArrayLength: null }))
    .digest("hex");
  const loader = join(packageRoot, "dist/codegen/webpackLoader.cjs");
  const use = {
    loader,
    ident: `javashim-${digest.slice(0, 16)}`,
    options: { session: () => session, encoding: options.encoding },
  };
  const typed = { test: TYPESCRIPT, resourceQuery: { not: [/\b(raw|url)\b/] }, dependency: { not: ["url"] }, use };
  module.rules.push(
    { ...typed, realResource: TYPESCRIPT, enforce: "pre" },
    // TypeScript that an inline loader makes of another file is there only after that loader.
    { ...typed, realResource: { not: [TYPESCRIPT] } },
    { mimetype: /^(text|application)\/typescript$/, enforce: "pre", use },
    // A component's tool asks for each block again, with a query.
    { test: COMPONENT, resourceQuery: /^$/, enforce: "pre", use },
  );
  const extensions = resolve.extensions ?? ["..."];
  resolve.extensions = [...extensions, ...[".ts", ".tsx"].filter((extension) => !extensions.includes(extension))];
  resolve.extensionAlias = { ...EXTENSION_ALIASES, ...resolve.extensionAlias };
}

// What the plugin does for Vite alone, and the little that it uses of Vite.
import esbuildPlugin from "./esbuild";
import type { PluginOptions } from "./pluginOptions";

export interface ViteHooks {
  enforce: "pre";
  config(this: ConfigContext | undefined): object;
  configResolved(config: { root: string; createResolver?(): ViteResolver }): void;
  configureServer(server: ViteServer): void;
  handleHotUpdate(update: { file: string; modules: unknown[]; server: ViteServer }): unknown[];
}

export interface ViteServer {
  moduleGraph: { onFileChange(file: string): void; getModulesByFile(file: string): Set<unknown> | undefined };
}

export type ViteResolver = (specifier: string, importer: string) => Promise<string | undefined>;

interface ConfigContext {
  readonly meta?: { readonly rolldownVersion?: string };
}

/** Vite bundles workers, and a dev server's packages, in builds of their own that have none of the user's plugins. */
export function innerBuilds(
  context: ConfigContext | undefined,
  options: PluginOptions,
  create: (options: PluginOptions) => object,
): object {
  const forPackages = { ...options, exclude: [options.exclude ?? [], /^(?!.*\/node_modules\/)/].flat() };
  const optimizeDeps = context?.meta?.rolldownVersion
    ? { rolldownOptions: { plugins: [loaderOf(create(forPackages))] } }
    : { esbuildOptions: { plugins: [esbuildPlugin(forPackages)] } };
  return { worker: { plugins: () => [create(options)] }, optimizeDeps };
}

function loaderOf({ name, load }: { name?: string; load?: unknown }): object {
  return { name, load };
}

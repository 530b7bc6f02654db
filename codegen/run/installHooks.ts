import nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { childScript } from "../files/packagePaths";
import { loadHook, resolveHook } from "./hooks";
import type { Loading } from "./manifest";
import { ModuleTable } from "./moduleTable";
import { hookRequire, keepCommonJs } from "./requireHooks";

/** From now on, this thread lowers all TypeScript that it imports or requires. */
export function installHooks(loading: Loading): void {
  process.setSourceMapsEnabled(true);
  const table = new ModuleTable(loading);
  // Newer versions of Node run hooks without a second thread, and for `require` too.
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
  if (registerHooks) {
    registerHooks({ resolve: resolveHook(table), load: loadHook(table) });
    keepCommonJs(table);
  } else {
    nodeModule.register(pathToFileURL(childScript("hooks")).href, { data: loading });
    hookRequire(table);
  }
}

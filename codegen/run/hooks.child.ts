// The hooks' thread of a Node that has no `registerHooks`.
import type { LoadHook, ResolveHook } from "node:module";
import { loadHook, resolveHook } from "./hooks";
import type { Loading } from "./manifest";
import { ModuleTable } from "./moduleTable";
import { announcement } from "./requireHooks";

let hooks: { resolve: ResolveHook; load: LoadHook };

export function initialize(loading: Loading): void {
  const table = new ModuleTable(loading);
  hooks = { resolve: resolveHook(table), load: loadHook(table, announcement) };
}

export const resolve: ResolveHook = (...args) => hooks.resolve(...args);

export const load: LoadHook = (...args) => hooks.load(...args);

import { basename, join, resolve } from "node:path";
import { readBytes } from "./observe";

// The source of this file is in codegen/files/, and its built form in dist/codegen/.
const isBuilt = basename(__dirname) === "codegen";

/** The folder that holds javashim's package.json. */
export const packageRoot: string = resolve(__dirname, "..", "..");

/** The runtime as the pass reads it. The built outline keeps what declarations lose: the values of constants. */
export const runtimeTypesPath: string = join(packageRoot, isBuilt ? "dist/runtime/outline" : "runtime", "index.ts");

/** The built form of `<name>.child.ts`, a script that runs in a process or thread of its own. */
export function childScript(name: string): string {
  return join(packageRoot, "dist/codegen", `${name}.child.mjs`);
}

/** Differs between any two builds from different sources. */
export function buildId(): string {
  return ["runtime", "codegen"].map((part) => readBytes(join(packageRoot, "dist", part, "build-id.txt"))).join(" ");
}

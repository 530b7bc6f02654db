import { join, relative, sep } from "node:path";
import { kindOf, walk } from "./findFiles";
import { readBytes } from "./observe";
import { packageRoot } from "./packagePaths";
import { UserError } from "./userError";
import type { OutputFile } from "./writeFiles";

export const RUNTIME_DESCRIPTION = "The runtime of javashim alone, for code that is already lowered";

const FOLDERS = ["dist/runtime", "dist/types/runtime"];
const FILES = ["LICENSE", "dist/types/runtime.d.mts"];
const KEPT_FIELDS = ["name", "version", "license", "engines", "type", "sideEffects", "main", "types"];

/**
 * The package of the runtime alone, by relative paths. It has javashim's name and no dependencies, so it can be
 * installed in javashim's place.
 */
export function runtimePackageFiles(): OutputFile[] {
  if (!FILES.every((name) => kindOf(join(packageRoot, name)))) {
    throw new UserError("this copy of javashim is not fully built", `Run npm run build in ${packageRoot}.`);
  }
  const built = FOLDERS.flatMap(
    (folder) => walk(join(packageRoot, folder), [join(packageRoot, "dist/runtime/outline")]).files,
  );
  const names = [...FILES, ...built.map((path) => relative(packageRoot, path).split(sep).join("/"))];
  return [
    { path: "package.json", content: `${JSON.stringify(manifest(), null, 2)}\n` },
    ...names.map((path) => ({ path, content: readBytes(join(packageRoot, path)) })),
  ];
}

function manifest(): object {
  const whole = JSON.parse(readBytes(join(packageRoot, "package.json")).toString()) as Record<
    string,
    Record<string, unknown>
  >;
  return {
    ...Object.fromEntries(KEPT_FIELDS.map((field) => [field, whole[field]])),
    description: RUNTIME_DESCRIPTION,
    exports: { ".": whole.exports["."], "./package.json": "./package.json" },
  };
}

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { packageRoot, runtimeTypesPath } from "../../files/packagePaths";
import type { Declarations } from "./declarations";
import { readDeclarations } from "./readDeclarations";

/** The build stores them beside the runtime's outline. From the sources, they are kept until a file changes. */
function storePath(): string {
  const folder = dirname(runtimeTypesPath);
  if (basename(folder) === "outline") return join(folder, "library.json");
  const hash = createHash("sha256");
  for (const root of [folder, __dirname]) {
    for (const name of readdirSync(root, { recursive: true, encoding: "utf8" })) {
      const { size, mtimeMs } = statSync(join(root, name));
      hash.update(`${root} ${name} ${size} ${mtimeMs}\n`);
    }
  }
  return join(packageRoot, "node_modules/.cache/javashim-library", `${hash.digest("hex")}.json`);
}

/** Reading the runtime's types takes seconds, so the result is stored. */
function load(): Declarations {
  const path = storePath();
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(readDeclarations(runtimeTypesPath)));
    renameSync(`${path}.${process.pid}`, path);
  }
  return JSON.parse(readFileSync(path, "utf8"));
}

let declarations: Declarations | undefined;

/** What the runtime declares. */
export function runtimeDeclarations(): Declarations {
  return (declarations ??= load());
}

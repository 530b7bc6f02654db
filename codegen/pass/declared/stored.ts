import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { packageRoot, runtimeTypesPath } from "../../files/packagePaths";

const NAMES = ["library", "links"] as const;
type Name = (typeof NAMES)[number];

/** For the build, which derives them anew. */
export function forgetStored(): void {
  for (const name of NAMES) rmSync(storePath(name, []), { force: true });
}

/** The build stores it beside the runtime's outline. From the sources, it is kept until a file changes. */
function storePath(name: Name, sources: readonly string[]): string {
  const folder = dirname(runtimeTypesPath);
  if (basename(folder) === "outline") return join(folder, `${name}.json`);
  const hash = createHash("sha256");
  for (const root of [folder, __dirname, ...sources]) {
    for (const file of readdirSync(root, { recursive: true, encoding: "utf8" })) {
      const { size, mtimeMs } = statSync(join(root, file));
      hash.update(`${root} ${file} ${size} ${mtimeMs}\n`);
    }
  }
  return join(packageRoot, "node_modules/.cache/javashim-library", `${name}-${hash.digest("hex")}.json`);
}

/**
 * Data that takes seconds to derive from the runtime's types.
 * @param sources Other folders that it depends on.
 */
export function stored<T>(name: Name, derive: () => T, sources: readonly string[] = []): () => T {
  const load = (): T => {
    const path = storePath(name, sources);
    if (!existsSync(path)) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(`${path}.${process.pid}`, JSON.stringify(derive()));
      renameSync(`${path}.${process.pid}`, path);
    }
    return JSON.parse(readFileSync(path, "utf8"));
  };
  let data: T | undefined;
  return () => (data ??= load());
}

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Where the command keeps what saves time and can be made again. Nothing if the user wants no cache. */
export async function cacheFolder(): Promise<string | undefined> {
  const given = process.env.JAVASHIM_CACHE;
  if (given) return given === "off" ? undefined : given;
  try {
    return (await import("env-paths")).default("javashim", { suffix: "" }).cache;
  } catch {
    // For a user without a home, the library throws as it loads.
    return undefined;
  }
}

/** Writes a file of the cache whole or not at all, for its owner alone. */
export function storeInCache(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(draft, content, { mode: 0o600 });
    renameSync(draft, path);
    evictOldest(dirname(path));
  } catch {
    // The command works without a cache too.
    if (existsSync(draft)) rmSync(draft, { force: true });
  }
}

const MAX_BYTES = 200 * 2 ** 20;
const ENTRY_NAME = /^run-[\da-f]{64}(\.\d+)?$/;

function evictOldest(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }));
  let total = 0;
  for (const { path, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    // Small entries count too, so that there are never many.
    total += Math.max(stats.size, MAX_BYTES / 1000);
    if (total > MAX_BYTES) rmSync(path, { force: true });
  }
}

/** The path of the entry for a key, which is anything that JSON can hold. */
export function cacheEntry(folder: string, key: unknown): string {
  return join(folder, `run-${createHash("sha256").update(JSON.stringify(key)).digest("hex")}`);
}

// Converted programs, kept between runs. An entry holds every answer that the file system gave while it was made,
// and counts only while each is still the same.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cacheEntry, cacheFolder, storeInCache } from "../files/cacheFolder";
import { isWithin } from "../files/findFiles";
import { type Observation, observing, readBytes, stillHolds } from "../files/observe";
import { buildId, packageRoot } from "../files/packagePaths";

interface Entry<T> {
  readonly observations: readonly Observation[];
  readonly result: T;
}

/** What `make` gives, or gave for the same `key` and files. Both `key` and the result must be fit for JSON. */
export async function cached<T>(key: unknown, make: () => Promise<T>): Promise<T> {
  const folder = await cacheFolder();
  if (!folder) return make();
  const path = cacheEntry(folder, [key, process.cwd(), process.version, packageRoot, buildId()]);
  const entry = readEntry<T>(path);
  if (entry) return entry.result;
  const { result, observations } = await observing(() => (observeDependencies(), make()));
  // The build's id speaks for its files.
  const outside = observations.filter(([, file]) => !isWithin(join(packageRoot, "dist"), file));
  storeInCache(path, JSON.stringify({ observations: outside, result }));
  return result;
}

/** Another version of the compiler or of the decoders may give another result. */
function observeDependencies(): void {
  const { resolve } = createRequire(join(packageRoot, "package.json"));
  for (const name of ["ts-morph", "iconv-lite"]) readBytes(resolve(`${name}/package.json`));
}

function readEntry<T>(path: string): Entry<T> | undefined {
  try {
    const entry = JSON.parse(readFileSync(path, "utf8")) as Entry<T>;
    return entry.observations.every(stillHolds) ? entry : undefined;
  } catch {
    // Missing or damaged.
    return undefined;
  }
}

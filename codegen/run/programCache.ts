// Converted programs, kept between runs. An entry holds every answer that the file system gave while it was made,
// and counts only while each is still the same.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join } from "node:path";
import { isWithin } from "../files/findFiles";
import { type Observation, observing, readBytes, stillHolds } from "../files/observe";
import { buildId, packageRoot } from "../files/packagePaths";

interface Entry<T> {
  readonly observations: readonly Observation[];
  readonly result: T;
}

const MAX_ENTRIES = 200;
const ENTRY_NAME = /^run-[\da-f]{64}\.json(\.\d+)?$/;

/** What `make` gives, or gave for the same `key` and files. Only a result that `isWorthKeeping` is stored, as JSON. */
export async function cached<T>(key: unknown, make: () => Promise<T>, isWorthKeeping: (result: T) => boolean): Promise<T> {
  const folder = cacheFolder();
  if (!folder) return make();
  const whole = JSON.stringify([key, process.cwd(), process.version, packageRoot, buildId()]);
  const path = join(folder, `run-${createHash("sha256").update(whole).digest("hex")}.json`);
  const entry = readEntry<T>(path);
  if (entry) return entry.result;
  const { result, observations } = await observing(() => (observeDependencies(), make()));
  // The build's id speaks for its files.
  const outside = observations.filter(([, file]) => !isWithin(join(packageRoot, "dist"), file));
  if (isWorthKeeping(result)) writeEntry(folder, path, { observations: outside, result });
  return result;
}

function cacheFolder(): string | undefined {
  const { JAVASHIM_CACHE: given, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (given) return given === "off" ? undefined : given;
  try {
    return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "javashim");
  } catch {
    // A user without a home has no cache.
    return undefined;
  }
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

function writeEntry<T>(folder: string, path: string, entry: Entry<T>): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(entry), { mode: 0o600 });
    renameSync(`${path}.${process.pid}`, path);
    const paths = readdirSync(folder).filter((name) => ENTRY_NAME.test(name)).map((name) => join(folder, name));
    if (paths.length <= MAX_ENTRIES) return;
    const dated = paths.map((path) => ({ path, time: statSync(path).mtimeMs })).sort((a, b) => b.time - a.time);
    for (const old of dated.slice(MAX_ENTRIES / 2)) rmSync(old.path, { force: true });
  } catch {
    // The program runs without a cache too.
  }
}

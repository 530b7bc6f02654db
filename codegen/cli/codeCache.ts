// Compiling TypeScript's own JavaScript is a third of a short command's time, so V8's code for it is kept. Node can
// do this itself only from version 22 on.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import nodeModule, { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { cacheEntry, cacheFolder, storeInCache } from "../files/cacheFolder";

type Compile = (this: NodeJS.Module, code: string, path: string, ...rest: unknown[]) => unknown;

const LARGE_FILE = /[\\/](@?ts-morph|dist[\\/]codegen)[\\/].*\.c?js$/;
const MIN_LENGTH = 100_000;
const DIGEST_BYTES = 20;

/** `work` names the kind of work ahead, since each kind calls other functions. */
export function cacheCompiledCode(work: string): void {
  const folder = cacheFolder();
  if (!folder) return;
  const prototype = nodeModule.prototype as unknown as { _compile: Compile };
  const compile = prototype._compile;
  prototype._compile = function (code, path, ...rest) {
    if (code.length < MIN_LENGTH || !LARGE_FILE.test(path)) return compile.call(this, code, path, ...rest);
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    const entry = cacheEntry(folder, "code", [work, process.version, process.arch, path, ino, size, mtimeMs, ctimeMs]);
    const cachedData = readEntry(entry);
    const script = new Script(nodeModule.wrap(code), { filename: path, cachedData });
    if (!cachedData || script.cachedDataRejected) {
      process.once("exit", () => {
        const data = script.createCachedData();
        storeInCache(entry, Buffer.concat([digestOf(data), data]));
      });
    }
    return script.runInThisContext().call(this.exports, this.exports, createRequire(path), this, path, dirname(path));
  };
}

/** V8 trusts what it is given, so damage must be found here. */
function readEntry(path: string): Buffer | undefined {
  try {
    const stored = readFileSync(path);
    const data = stored.subarray(DIGEST_BYTES);
    return digestOf(data).equals(stored.subarray(0, DIGEST_BYTES)) ? data : undefined;
  } catch {
    return undefined;
  }
}

function digestOf(data: Buffer): Buffer {
  return createHash("sha1").update(data).digest();
}

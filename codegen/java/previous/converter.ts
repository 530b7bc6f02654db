import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { packageRoot } from "../../files/packagePaths";
import { withTempFolder } from "../../files/tempFolder";
import { requireConverter } from "./peers";

/** Converts one prepared module. Calls must not overlap. */
export type Convert = (java: string) => Promise<{ typescript: string } | { failure: string }>;

/** Starts java2typescript, which loads while `work` begins, and stops it afterwards. */
export function withConverter<T>(work: (convert: Convert) => Promise<T>): Promise<T> {
  const manifest = requireConverter();
  return withTempFolder(async (folder) => {
    const worker = new Worker(join(packageRoot, "dist/codegen/converter.child.mjs"), {
      workerData: { manifest, folder },
      stdout: true,
      execArgv: ["--no-deprecation"],
      resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: 4096 },
    });
    worker.stdout.resume();
    const crash = once(worker, "error").then(([error]) => [{ failure: (error as Error).message }]);
    try {
      return await work(async (java) => {
        worker.postMessage(java);
        return (await Promise.race([crash, once(worker, "message")]))[0];
      });
    } finally {
      await worker.terminate();
    }
  });
}

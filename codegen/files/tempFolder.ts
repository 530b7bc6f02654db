import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onExit } from "signal-exit";
import { explainFailure } from "./userError";

/** Gives `work` a new folder, and removes it afterwards, also on an exception, `process.exit` or Ctrl-C. */
export async function withTempFolder<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = explainFailure("write", tmpdir(), () => realpathSync(mkdtempSync(join(tmpdir(), "javashim-"))));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const release = onExit(remove);
  try {
    return await work(folder);
  } finally {
    remove();
    release();
  }
}

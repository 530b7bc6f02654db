// An update is staged whole and then moved into place, so that a port that is killed leaves the old output or the new.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkOutputs } from "../../files/outDir";
import { childScript } from "../../files/packagePaths";
import { displayPath, UserError } from "../../files/userError";
import { writeFiles } from "../../files/writeFiles";
import { applyJournal, type Journal, journalPath, stagingFolder } from "./journal";
import { hold } from "./lock";
import type { Update } from "./update";

/** Completes an update that was cut short after it was decided, and drops one that was not. */
export function recover(outDir: string): void {
  if (existsSync(journalPath(outDir))) applyJournal(outDir);
  else rmSync(stagingFolder(outDir), { recursive: true, force: true });
}

export async function commit(outDir: string, { writes, removals }: Update, inputs: readonly string[]): Promise<void> {
  if (writes.length + removals.length === 0) return;
  const journal: Journal = { writes: writes.map(({ path }) => path), removals };
  checkOutputs(outDir, [...journal.writes, ...removals], inputs);
  const staged = writes.map(({ content }, index) => ({ path: join(stagingFolder(outDir), `${index}`), content }));
  writeFiles(staged);
  // A process of its own group decides and moves, since no signal to this one may stop it half way.
  const mover = spawn(process.execPath, [childScript("commit"), outDir, `${process.pid}`], {
    detached: true,
    stdio: "pipe",
  });
  // It may outlive this one, and no other port may begin before it has ended.
  if (mover.pid) hold(outDir, mover.pid);
  let complaint = "";
  mover.stderr.on("data", (text) => (complaint += text));
  mover.stdin.end(JSON.stringify(journal));
  const [status] = await once(mover, "close");
  if (status === 0) return;
  throw new UserError(
    `cannot finish writing ${displayPath(outDir)}: ${complaint.trim()}`,
    "Mend that and port again, which completes this port first.",
  );
}

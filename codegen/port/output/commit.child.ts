// Takes a journal on stdin, and carries it out in the folder that is its first argument.
import { readFileSync } from "node:fs";
import { isUserError } from "../../files/userError";
import { writeFiles } from "../../files/writeFiles";
import { applyJournal, journalPath } from "./journal";
import { release } from "./lock";

const [outDir, portPid] = process.argv.slice(2);
try {
  // If the port was killed before it had sent the whole journal, parsing fails and the old output stays.
  const journal: unknown = JSON.parse(readFileSync(0, "utf8"));
  writeFiles([{ path: journalPath(outDir), content: JSON.stringify(journal) }]);
  applyJournal(outDir);
} catch (error) {
  process.stderr.write(isUserError(error) ? error.problem : String(error));
  process.exitCode = 1;
}
// The port has nothing more to write, and may have been killed.
for (const pid of [Number(portPid), process.pid]) release(outDir, pid);

// The entry of the `javashim` command. It loads the compiler only once the command line is known to be sound.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isUserError } from "../files/userError";
import { parseCommandLine } from "./commandLine";

async function main(words: readonly string[]): Promise<number> {
  const { version } = JSON.parse(readFileSync(join(__dirname, "../package.json"), "utf8")) as { version: string };
  const line = parseCommandLine(words, version);
  return (await import("./execute")).execute(line);
}

function report(error: unknown): number {
  if (isUserError(error)) {
    process.stderr.write(`javashim: ${error.message}\n`);
    return error.exitStatus;
  }
  const detail = error instanceof Error ? (process.env.JAVASHIM_DEBUG ? error.stack : error.message) : error;
  process.stderr.write(`javashim: internal error: ${detail}
remedy: This is a bug in javashim. Please report it with the input; JAVASHIM_DEBUG=1 shows where it happened.\n`);
  return 1;
}

process.stderr.on("error", () => undefined);
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader has seen enough, as `head` does. The work goes on, so the exit status stays true.
  if (error.code === "EPIPE") return;
  process.stderr.write(`javashim: cannot write the output: ${error.message}\n`);
  process.exit(1);
});

void main(process.argv.slice(2))
  .catch(report)
  .then((status) => (process.exitCode = status));

import { displayPath } from "../files/userError";

type OnProgress = (done: number, total: number, path: string) => void;

const LOG_INTERVAL_MS = 5000;

/** Shows how far the work is: in place on a terminal, and if `logs`, a line now and then elsewhere. */
export async function withProgress<T>(work: (onProgress: OnProgress) => Promise<T>, logs = false): Promise<T> {
  const { stderr } = process;
  const show = (line: string): unknown => stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
  let logged = Date.now();
  try {
    return await work((done, total, path) => {
      const line = `[${done + 1}/${total}] ${displayPath(path)}`;
      if (stderr.isTTY) show(line);
      else if (logs && Date.now() - logged > LOG_INTERVAL_MS) {
        logged = Date.now();
        stderr.write(`${line}\n`);
      }
    });
  } finally {
    if (stderr.isTTY) show("");
  }
}

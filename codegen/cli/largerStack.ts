// javac accepts code that nests deeper than Node's stack can follow, and a process cannot enlarge its own stack.
import { spawn } from "node:child_process";
import type { Diagnostic } from "../diagnostic";
import { forwardSignals } from "../files/signals";
import { UserError } from "../files/userError";
import { stackFlags } from "../run/launch";
import { statusOf } from "../run/outcome";

class StackTooSmall extends Error {}

function canEnlarge(): boolean {
  return !process.execArgv.some((flag) => /^--stack[-_]size/.test(flag)) && stackFlags().length > 0;
}

/** Gives up a conversion, before anything is printed, if a larger stack may let it succeed. */
export function checkStack(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(({ code }) => code === "too-deep") && canEnlarge()) throw new StackTooSmall();
}

/** Does the command's work. If the stack is too small for it, starts the command again with a larger one. */
export async function withEnoughStack(work: () => Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    const overflowed = error instanceof RangeError && (await import("../pass/limits")).isStackOverflow(error);
    if (!overflowed && !(error instanceof StackTooSmall)) throw error;
    if (!canEnlarge()) {
      throw new UserError(
        "the code nests too deeply for the stack",
        "Move the inner parts of its longest chain or deepest statement into variables or methods of their own.",
      );
    }
    const words = [...process.execArgv, ...stackFlags(), ...process.argv.slice(1)];
    const child = spawn(process.execPath, words, { stdio: "inherit" });
    return statusOf(child).finally(forwardSignals(child));
  }
}

import type { Problem } from "../../diagnostic";
import type { TextEdit } from "../edits/textEdit";

/** What one step makes of emitted text. */
export interface Recovery {
  readonly edits?: readonly TextEdit[];
  readonly problems?: readonly Problem[];
}

export const USE_CONVERT = "Run `javashim convert` on the Java source, which keeps what java2typescript loses";

/** A place where two Java programs give the same text. */
export function twoReadings(start: number, end: number, readings: readonly [string, string], byHand: string): Problem {
  return {
    code: "ambiguous-emitted-code",
    message: `java2typescript emits this both for \`${readings[0]}\` and for \`${readings[1]}\``,
    remedy: `${USE_CONVERT}, or ${byHand}.`,
    start,
    end,
  };
}

/** A place where the converter dropped or broke something. */
export function lost(start: number, end: number, message: string): Problem {
  return { code: "lost-in-conversion", message, remedy: `${USE_CONVERT}.`, start, end };
}

import { formatDiagnostic } from "../diagnostic";
import { displayPath } from "../files/userError";
import type { LoweredFile } from "../pass/api";

/** A file's diagnostics of one severity, as text. Empty if there are none. */
export function describeDiagnostics({ diagnostics }: LoweredFile, severity: "error" | "warning"): string {
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map((diagnostic) => formatDiagnostic({ ...diagnostic, file: displayPath(diagnostic.file) }))
    .join("\n\n");
}

/** An error that a tool prints without our stack frames. */
export function refusal(message: string): Error {
  return Object.assign(new Error(message), { stack: message });
}

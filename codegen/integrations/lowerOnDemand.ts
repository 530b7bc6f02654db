import { readFileSync } from "node:fs";
import { formatDiagnostic } from "../diagnostic";
import { kindOf } from "../files/findFiles";
import type { FileOptions } from "../pass/fileOptions";
import { LiveWorkspace } from "../pass/liveWorkspace";
import { displayPath } from "../files/userError";
import type { LoweredFile } from "../pass/api";

// A cast in a file that imports neither module is not lowered, but it earns a warning.
const MENTIONS_JAVA = /javashim|jree|\bas\s+(byte|short|char|int|long|float|double)\b/;

/** A test that may err towards yes. It spares the files that have nothing to do with Java the cost of a program. */
export function mayNeedLowering(text: string, options: FileOptions): boolean {
  return Boolean(options.primitiveModules?.length) || MENTIONS_JAVA.test(text);
}

/** A workspace for a tool that asks for one file at a time. It is told now of the files that will be asked for. */
export function openWorkspace(options: FileOptions, root: string): LiveWorkspace {
  const workspace = new LiveWorkspace(options, root);
  const files = workspace.tsconfig?.fileNames ?? [];
  workspace.add(files.filter((path) => kindOf(path) && mayNeedLowering(readFileSync(path, "latin1"), options)));
  return workspace;
}

/** A file's diagnostics of one severity, as text. Empty if there are none. */
export function describeDiagnostics({ diagnostics }: LoweredFile, severity: "error" | "warning"): string {
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map((diagnostic) => formatDiagnostic({ ...diagnostic, file: displayPath(diagnostic.file) }))
    .join("\n\n");
}

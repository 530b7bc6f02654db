// The pass. `pass/` reads files, `types/` gives expressions their Java types, `sites/` finds what
// needs rewriting, `rules/` decide what goes there, and `edits/` turns that into text and source maps.
import type { Project } from "ts-morph";
import type { LoweredFile, LowerOptions, LowerResult } from "./pass/api";
import { LiveWorkspace } from "./pass/liveWorkspace";
import { Workspace } from "./pass/workspace";

export { formatDiagnostic, type Diagnostic } from "./diagnostic";
export type { LoweredFile, LowerOptions, LowerResult, SiteKind, SourceMap } from "./pass/api";

/** Lowers one module given as text. Its relative imports are looked for beside `path`. */
export function lowerText(text: string, options: LowerOptions & { readonly path?: string } = {}): LoweredFile {
  const { path = "input.ts" } = options;
  const workspace = new Workspace(options);
  workspace.setText(path, text);
  return workspace.lower([path]).files[0];
}

/** Lowers files from disk, each under its nearest `tsconfig.json`, and writes nothing. Throws if one cannot be read. */
export function lowerFiles(paths: readonly string[], options: LowerOptions = {}): LowerResult {
  const files = new LiveWorkspace(options, paths[0] ?? ".").lower(paths);
  return { files, diagnostics: files.flatMap(({ diagnostics }) => diagnostics) };
}

/** Lowers the source files of a ts-morph project, unsaved edits included. The project is left as it is. */
export function lowerProject(project: Project, options: LowerOptions = {}): LowerResult {
  const fileSystem = project.getFileSystem();
  const workspace = new Workspace({
    ...options,
    compilerOptions: options.tsconfig ? undefined : project.getCompilerOptions(),
    fileSystem,
    readFile: (path) => fileSystem.readFileSync(path),
  });
  const files = project.getSourceFiles().filter((file) => !file.isInNodeModules());
  for (const file of files) workspace.setText(file.getFilePath(), file.getFullText());
  workspace.add(files.map((file) => file.getFilePath()));
  return workspace.lower(files.filter((file) => !file.isDeclarationFile()).map((file) => file.getFilePath()));
}

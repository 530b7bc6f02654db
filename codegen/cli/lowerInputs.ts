import { dirname, relative, resolve } from "node:path";
import { findFiles, type FoundFile, isTypeScript, isWithin } from "../files/findFiles";
import { Projects } from "../files/projects";
import { displayPath, UsageError, UserError } from "../files/userError";

/** The files that `lower` was pointed at: the operands, or without any the files of the project. */
export function findInputs(operands: readonly string[], tsconfig?: string, outDir?: string): FoundFile[] {
  const files =
    operands.length > 0 ? findFiles(operands, isTypeScript, outDir ? [outDir] : []) : ofProject(tsconfig!, outDir);
  const other = files.find(({ path }) => !isTypeScript(path));
  if (other) {
    const remedy = /\.java$/i.test(other.path)
      ? "Use javashim convert for Java."
      : "Name .ts, .mts, .cts or .tsx files.";
    throw new UsageError(`${displayPath(other.path)} is not a TypeScript file`, remedy);
  }
  if (files.length > 0) return files;
  throw new UserError(
    `there is no TypeScript file in ${operands.join(", ") || tsconfig}`,
    "Check the path. For Java sources, use javashim convert.",
  );
}

function ofProject(tsconfig: string, outDir: string | undefined): FoundFile[] {
  const projects = new Projects(tsconfig, ".").withReferences();
  const [{ path: configPath, options }] = projects;
  // A tsconfig that only lists others stands for them.
  const fileNames =
    projects[0].fileNames.length > 0 ? projects[0].fileNames : projects.flatMap((project) => project.fileNames);
  let root = resolve(options.rootDir ?? dirname(configPath));
  const isOutput = (path: string): boolean =>
    outDir !== undefined && !isWithin(resolve(outDir), root) && isWithin(resolve(outDir), path);
  const paths = findFiles(fileNames.filter(isTypeScript), isTypeScript)
    .map(({ path }) => path)
    .filter((path) => !isOutput(path));
  while (root !== dirname(root) && !paths.every((path) => isWithin(root, path))) root = dirname(root);
  return paths.map((path) => ({ path, relativePath: relative(root, path) }));
}

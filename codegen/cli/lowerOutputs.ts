import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { type FoundFile, kindOf } from "../files/findFiles";
import { encodeLike, readSource } from "../files/readSource";
import { displayPath, explainFailure, UserError } from "../files/userError";
import { writeFiles } from "../files/writeFiles";
import type { LoweredFile } from "../pass/api";
import { inlineMapComment } from "../run/stripTypes";

/** An input, and what became of it. */
export interface Lowered extends FoundFile {
  readonly file: LoweredFile;
}

export interface TextFile {
  readonly path: string;
  readonly content: string;
}

export function isChanged({ file }: Lowered): boolean {
  return file.code !== file.source;
}

/** The files that a result makes below `outDir`, by their relative paths. */
export function outputsOf(lowered: Lowered, outDir: string, withMap: boolean): TextFile[] {
  const { relativePath, path, file } = lowered;
  if (!withMap || !isChanged(lowered)) return [{ path: relativePath, content: file.code }];
  const name = basename(relativePath);
  const map = { ...file.map, file: name, sources: [toUrlPath(relative(dirname(join(outDir, relativePath)), path))] };
  return [
    { path: relativePath, content: withLastLine(file.code, `//# sourceMappingURL=${toUrlPath(name)}.map`) },
    { path: `${relativePath}.map`, content: JSON.stringify(map) },
  ];
}

export function withInlineMap({ path, file }: Lowered): string {
  return withLastLine(file.code, inlineMapComment({ ...file.map, sources: [toUrlPath(displayPath(path))] }));
}

export function isOnDisk(outDir: string, { path, content }: TextFile): boolean {
  const target = join(outDir, path);
  return kindOf(target) === "file" && explainFailure("read", target, () => readFileSync(target, "utf8")) === content;
}

/** Replaces the inputs, each stored as it was. Returns the paths that changed. */
export function writeInPlace(results: readonly Lowered[], encoding: string | undefined): string[] {
  const outputs = results.filter(isChanged).map(({ path, file }) => {
    const source = readSource(path, encoding);
    if (source.text === file.source) return { path, content: encodeLike(source, file.code, path) };
    throw new UserError(`${displayPath(path)} changed while it was being lowered`, "Run the command again.");
  });
  return writeFiles(outputs);
}

/** Escaped, so that no file name can end the comment that holds it. */
function toUrlPath(path: string): string {
  return path.split(sep).map(encodeURIComponent).join("/");
}

function withLastLine(text: string, line: string): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return `${text}${/[\r\n]$/.test(text) ? "" : lineEnd}${line}${lineEnd}`;
}

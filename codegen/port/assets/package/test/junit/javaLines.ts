import { readFileSync } from "node:fs";
import { join, relative } from "node:path";

/** The count of a module's lines, its Java files, and runs of [first line, Java file, Java line - line]. */
type LineTable = [number, string[], [number, number, number][]];

const ROOT = join(__dirname, "../..");
let tables: Record<string, LineTable | undefined> | undefined;

/** The Java file and line of each frame of the error that is in converted code. */
export function javaPlacesOf(error: Error): string[] {
  tables ??= JSON.parse(readFileSync(join(ROOT, ".javashim/lines.json"), "utf8"));
  const frames = [...(error.stack ?? "").matchAll(/^ +at (?:.*? \()?(.*\.ts):(\d+):\d+\)?$/gm)];
  return [...new Set(frames.map(([, path, line]) => javaPlace(path, Number(line))))].filter(Boolean);
}

function javaPlace(path: string, line: number): string | undefined {
  const [length, files, runs] = tables![relative(ROOT, path).replaceAll("\\", "/")] ?? [];
  // An edit that moved lines has made the table wrong.
  if (!files || readFileSync(path, "utf8").split("\n").length !== length) return undefined;
  const run = runs!.filter(([first]) => first <= line).pop();
  return run && `${files[run[1]]}:${line + run[2]}`;
}

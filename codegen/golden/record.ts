import { parse } from "node:path";
import { readSourceText } from "../files/readSource";
import { withUnixLineEnds } from "../files/textDiff";
import { displayPath, UserError } from "../files/userError";
import { runOnJvm } from "../run/jvm";
import { type Fixture, readOptions } from "./fixture";

/** What a fixture's Java prints on the JVM. This is the only source of expected output. */
export async function recordStdout(fixture: Fixture): Promise<string> {
  const { stdout, stderr, status } = await runOnJvm({ sources: fixture.javaPaths, mainClass: mainClassOf(fixture) });
  if (status === (readOptions(fixture).exitStatus ?? 0)) return withUnixLineEnds(stdout);
  throw new UserError(
    `the Java of ${displayPath(fixture.folder)} exited with status ${status}\n${stderr}`.trimEnd(),
    `Mend the program, or put "exitStatus": ${status} in options.json.`,
  );
}

function mainClassOf({ folder, javaPaths }: Fixture): string {
  const classes = javaPaths.flatMap((path) => {
    const text = readSourceText(path);
    const packageName = /^\s*package\s+([^\s;]+)\s*;/m.exec(text)?.[1];
    return /\bvoid\s+main\s*\(/.test(text) ? [(packageName ? `${packageName}.` : "") + parse(path).name] : [];
  });
  if (classes.length === 1) return classes[0];
  throw new UserError(
    `${classes.length} Java files in ${displayPath(folder)} have a main method`,
    "A fixture needs exactly one, in the class named like its file.",
  );
}

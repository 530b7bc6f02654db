import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { findFiles, isTypeScript, isWithin, kindOf } from "../files/findFiles";
import { readSourceText } from "../files/readSource";
import { displayPath, UserError } from "../files/userError";
import type { LowerOptions } from "../pass/api";

export interface FixtureModule {
  /** The path by which the other modules import it. It need not exist. */
  readonly path: string;
  readonly emittedPath: string;
  readonly loweredPath: string;
}

/** A folder with a Java program, the TypeScript emitted for it, that TypeScript lowered, and what the JVM prints. */
export interface Fixture {
  /** Its path from the folder that was searched. */
  readonly name: string;
  readonly folder: string;
  /** The entry comes first. */
  readonly modules: readonly FixtureModule[];
  readonly javaPaths: readonly string[];
  readonly stdoutPath: string;
}

export interface FixtureOptions extends Omit<LowerOptions, "tsconfig"> {
  /** For a program that ends with an uncaught exception or `System.exit`. */
  readonly exitStatus?: number;
}

// Any of a fixture's own files marks it, so that one that lacks or misspells another fails and is not passed over.
const MARKS = ["emitted.ts", "lowered.ts", "stdout.txt"];

/** The fixtures in a folder, at any depth. */
export function findFixtures(given: string): Fixture[] {
  const root = resolve(given);
  const paths = findFiles([root], () => true).map(({ path }) => path);
  const folders = new Set(paths.filter((path) => MARKS.includes(basename(path))).map((path) => dirname(path)));
  // A fixture may keep Java in folders of its own. Other Java with TypeScript beside it is a fixture without its marks.
  const withTypeScript = new Set(paths.filter(isTypeScript).map((path) => dirname(path)));
  for (const folder of paths.filter((path) => path.endsWith(".java")).map((path) => dirname(path))) {
    if (withTypeScript.has(folder) && ![...folders].some((fixture) => isWithin(fixture, folder))) folders.add(folder);
  }
  if (folders.size > 0) return [...folders].map((folder) => fixtureIn(folder, root));
  throw new UserError(
    `there is no golden fixture in ${displayPath(root)}`,
    "A fixture is a folder with a .java file, emitted.ts, lowered.ts and stdout.txt.",
  );
}

function fixtureIn(folder: string, root: string): Fixture {
  const paths = findFiles([folder], () => true).map(({ path }) => path);
  const [emittedPath, loweredPath] = MARKS.map((name) => join(folder, name));
  const others = paths
    .flatMap((path) => /^(.*)\.emitted\.ts$/s.exec(path)?.[1] ?? [])
    .map((stem) => ({ path: `${stem}.ts`, emittedPath: `${stem}.emitted.ts`, loweredPath: `${stem}.lowered.ts` }));
  return {
    name: relative(root, folder).split(sep).join("/") || basename(folder),
    folder,
    modules: [{ path: emittedPath, emittedPath, loweredPath }, ...others],
    javaPaths: paths.filter((path) => path.endsWith(".java")),
    stdoutPath: join(folder, "stdout.txt"),
  };
}

const VALID_OPTIONS = new Map<string, (value: unknown) => boolean>([
  ["profile", (value) => value === "classpath" || value === "openjdk"],
  ["boundsChecks", (value) => typeof value === "boolean"],
  ["primitiveModules", (value) => Array.isArray(value) && value.every((name) => typeof name === "string")],
  ["exitStatus", Number.isInteger],
]);

export function readOptions({ folder }: Fixture): FixtureOptions {
  const path = join(folder, "options.json");
  if (!kindOf(path)) return {};
  const refuse = (problem: string): never => {
    const example = '{ "profile": "openjdk", "boundsChecks": false, "primitiveModules": ["a.ts"], "exitStatus": 1 }';
    throw new UserError(`${displayPath(path)}: ${problem}`, `Write JSON with any of these keys: ${example}`);
  };
  const text = readSourceText(path);
  let options: unknown;
  try {
    options = JSON.parse(text);
  } catch (error) {
    refuse((error as SyntaxError).message);
  }
  if (typeof options !== "object" || options === null) return refuse("this is not an object");
  for (const [key, value] of Object.entries(options)) {
    if (!VALID_OPTIONS.get(key)?.(value)) refuse(`"${key}": ${JSON.stringify(value)} is not a valid option`);
  }
  const { primitiveModules } = options as FixtureOptions;
  return {
    ...options,
    primitiveModules: primitiveModules?.map((name) => join(folder, name.replace(".emitted.", "."))),
  };
}

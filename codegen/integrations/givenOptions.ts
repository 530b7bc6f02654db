import { resolve } from "node:path";
import { UserError } from "../files/userError";
import type { FileOptions } from "../pass/fileOptions";

const isString = (value: unknown): boolean => typeof value === "string";

const VALID: Readonly<Record<keyof FileOptions, (value: unknown) => boolean>> = {
  profile: (value) => value === "classpath" || value === "openjdk",
  boundsChecks: (value) => typeof value === "boolean",
  primitiveModules: (value) => Array.isArray(value) && value.every(isString),
  tsconfig: isString,
  encoding: isString,
};

const REMEDY =
  'Give an object such as { "profile": "openjdk", "boundsChecks": false, "primitiveModules": ["types.ts"] }.';

/** Options that were written as JSON in `place`, where no type checks them. */
export function parseOptions(place: string, json: string): FileOptions {
  let options: unknown;
  try {
    options = JSON.parse(json);
  } catch (error) {
    throw new UserError(`${place}: ${(error as SyntaxError).message}`, REMEDY);
  }
  return rooted(checkOptions(place, options), process.cwd());
}

export function checkOptions(place: string, options: unknown): FileOptions {
  if (typeof options !== "object" || options === null) throw new UserError(`${place} is not an object`, REMEDY);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(VALID, key) || !VALID[key as keyof FileOptions](value)) {
      throw new UserError(`${place}: "${key}": ${JSON.stringify(value)} is not a valid option`, REMEDY);
    }
  }
  return options;
}

/** The options with their paths taken from `root`. */
export function rooted<Options extends FileOptions>(options: Options, root: string): Options {
  const place = (path: string): string => resolve(root, path.replace(/^<rootDir>/, "."));
  return {
    ...options,
    tsconfig: options.tsconfig && place(options.tsconfig),
    primitiveModules: options.primitiveModules?.map(place),
  };
}

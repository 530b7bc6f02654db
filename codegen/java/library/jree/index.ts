// A class that the runtime lacks may come from jree, if that is installed. Nothing else in the front end knows jree.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageRoot } from "../../../files/packagePaths";
import type { ClassSymbol, MethodSymbol } from "../../types/index";
import type { DeclaredMember } from "../../../pass/declared/declarations";
import { Provider } from "../Provider";
import { readDeclarations } from "../../../pass/declared/readDeclarations";

/** Looks beside javashim, then in the working folder. */
function findJree(): string | undefined {
  for (const folder of [packageRoot, process.cwd()]) {
    try {
      return dirname(createRequire(join(folder, "package.json")).resolve("jree/package.json"));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

/** jree's parameters do not have Java's types, so only their number is compared. */
function byCount(method: MethodSymbol, overloads: readonly DeclaredMember[]): DeclaredMember | undefined {
  const count = method.parameters.length;
  return overloads.find(({ parameters, required }) => parameters && required! <= count && count <= parameters.length);
}

let folder: string | null | undefined;
let provider: Provider | undefined;

/** Undefined unless jree is installed and has a file for the class: reading its declarations takes a second. */
export function jreeProvider({ outermost }: ClassSymbol): Provider | undefined {
  if (folder === undefined) folder = findJree() ?? null;
  if (!folder || !existsSync(`${join(folder, "lib", ...outermost.qualifiedName.split("."))}.d.ts`)) return undefined;
  return (provider ??= new Provider("jree", readDeclarations(join(folder, "lib", "index.d.ts")), byCount));
}

/** The warning for a use of one of jree's classes. An exception has no behaviour to differ in. */
export function jreeWarning(qualifiedName: string): { message: string; remedy: string } | undefined {
  if (/(Exception|Error)$/.test(qualifiedName)) return undefined;
  return {
    message: `${qualifiedName} is jree's, and is not known to behave as the JVM's`,
    remedy: "Check the program with `javashim verify`.",
  };
}

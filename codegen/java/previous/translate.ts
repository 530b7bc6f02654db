// From Java files to TypeScript that the pass can lower: parse, plan, prepare, convert, repair.
import { basename, dirname, resolve } from "node:path";
import { type Diagnostic, hasErrors } from "../../diagnostic";
import { findFiles, kindOf } from "../../files/findFiles";
import { displayPath, UserError } from "../../files/userError";
import { withConverter } from "./converter";
import type { JavaClass } from "./model/classes";
import { findMethods, isMain } from "./model/members";
import { JavaProgram, packageOf, qualify } from "./model/program";
import { Plan } from "./plan/plan";
import { resolveNames } from "./plan/uses";
import { prepare } from "./prepare";
import { declaredNames, modulePath } from "./prepare/imports";
import { repair } from "./repair";
import type { Restored } from "./repair/restore";
import type { JavaFile } from "./syntax/file";
import { loadParser } from "./syntax/parser";

/** Either every Java file below `root`, or the file `entry` and those that it uses. */
export type JavaInput = ({ readonly root: string } | { readonly entry: string }) & {
  readonly encoding?: string;
  readonly onProgress?: (done: number, total: number, javaPath: string) => void;
};

export interface TranslatedModule extends Restored {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly file: JavaFile;
  readonly usesJree: boolean;
}

/** The class whose `main` runs. */
export interface MainClass {
  /** That of its module. */
  readonly path: string;
  readonly exportName: string;
  readonly javaName: string;
}

export interface Translation {
  readonly files: readonly JavaFile[];
  /** Empty after an error. */
  readonly modules: readonly TranslatedModule[];
  readonly diagnostics: readonly Diagnostic[];
  readonly main?: MainClass;
}

export function translate(input: JavaInput): Promise<Translation> {
  return withConverter(async (convert) => {
    const program = await load(input);
    const { files } = program;
    const diagnostics = (): Diagnostic[] => files.flatMap((file) => file.diagnostics);
    const refusal = (): Translation | false =>
      hasErrors(diagnostics()) && { files, modules: [], diagnostics: diagnostics() };
    if (!refusal()) resolveNames(program);
    const unresolved = refusal();
    if (unresolved) return unresolved;

    const plan = new Plan(program);
    const prepared = files.map((file) => prepare(plan, file));
    const modules: TranslatedModule[] = [];
    for (const module of refusal() ? [] : prepared) {
      const { file, usesJree } = module;
      input.onProgress?.(modules.length, prepared.length, file.path);
      const result = await convert(module.java);
      if ("typescript" in result)
        modules.push({ ...repair(result.typescript, module), path: modulePath(file), file, usesJree });
      else {
        const message = `java2typescript failed on this file: ${result.failure}`;
        file.report({
          code: "converter-failed",
          message,
          remedy: "Report it to javashim, with the file.",
          start: 0,
          end: 0,
        });
      }
    }
    return (
      refusal() || { files, modules, diagnostics: diagnostics(), main: "entry" in input ? mainClass(plan) : undefined }
    );
  });
}

async function load(input: JavaInput): Promise<JavaProgram> {
  const parse = await loadParser();
  const program = new JavaProgram(parse, input.encoding);
  if ("entry" in input) {
    const path = resolve(input.entry);
    const packageName = packageOf(new JavaProgram(parse, input.encoding).read(path, dirname(path)));
    program.packageRoot = packageRootOf(path, packageName);
    program.add(program.read(path, program.packageRoot));
    return program;
  }
  const root = resolve(input.root);
  const found = findFiles([root], (name) => name.endsWith(".java") && name !== "module-info.java");
  if (found.length === 0)
    throw new UserError(`there is no Java file in ${displayPath(root)}`, "Name the folder that holds the packages.");
  for (const { path } of found) program.add(program.read(path, kindOf(root) === "file" ? dirname(root) : root));
  return program;
}

/** The folder above those that the package names. A file that lies elsewhere has its own folder for a root. */
function packageRootOf(path: string, packageName: string): string {
  let folder = dirname(path);
  for (const part of packageName.split(".").filter(Boolean).reverse()) {
    if (basename(folder) !== part) return dirname(path);
    folder = dirname(folder);
  }
  return folder;
}

/** The class named like the entry file, or else its first class with a `main`. */
function mainClass(plan: Plan): MainClass | undefined {
  const [file] = plan.program.files;
  const hasMain = (declared: JavaClass): boolean => findMethods(declared, "main").some(isMain);
  const classes = plan.program.classes.filter((one) => one.node.file === file && one.place === "top" && hasMain(one));
  const declared = classes.find(({ name }) => `${name}.java` === basename(file.path)) ?? classes[0];
  return (
    declared && {
      path: modulePath(file),
      exportName: declaredNames(plan).get(declared)!,
      javaName: qualify(packageOf(file), declared.name),
    }
  );
}

import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { kindOf } from "../../../files/findFiles";
import { readSourceText } from "../../../files/readSource";
import { memoize } from "../memoize";
import { invalid } from "../problems";
import { JavaFile } from "../syntax/file";
import type { JavaNode } from "../syntax/node";
import type { ParseJava } from "../syntax/parser";
import { classesIn, type JavaClass } from "./classes";

/** An `import` declaration. For one on demand, `name` leaves out the asterisk. */
export interface Import {
  readonly name: string;
  readonly isStatic: boolean;
  readonly isOnDemand: boolean;
}

const programs = new WeakMap<JavaFile, JavaProgram>();

/** The Java files being converted. Like javac, it reads more from the package root as their classes are named. */
export class JavaProgram {
  readonly files: JavaFile[] = [];
  readonly classes: JavaClass[] = [];
  private readonly parsed = new Map<string, JavaFile>();
  private readonly topLevel = new Map<string, JavaClass | undefined>();

  constructor(
    private readonly parse: ParseJava,
    private readonly encoding: string | undefined,
    /** Where to look for more classes, if anywhere. */
    public packageRoot?: string,
  ) {}

  /** Parses a file without making it part of the program. */
  read(path: string, root: string): JavaFile {
    if (!this.parsed.has(path)) {
      const file = new JavaFile(path, relative(root, path), readSourceText(path, this.encoding));
      this.parse(file);
      this.parsed.set(path, file);
    }
    return this.parsed.get(path)!;
  }

  add(file: JavaFile): void {
    if (programs.has(file)) return;
    programs.set(file, this);
    this.files.push(file);
    for (const declared of classesIn(this, file.root)) {
      this.classes.push(declared);
      if (declared.place !== "top") continue;
      const name = qualify(packageOf(file), declared.name);
      if (this.topLevel.get(name)) invalid(declared.node.get("name"), `the class ${name} is declared twice`);
      else this.topLevel.set(name, declared);
    }
  }

  /** A top-level class, from the file of its name. With `searchPackage`, from any file of its package. */
  findClass(packageName: string, name: string, searchPackage = false): JavaClass | undefined {
    const qualified = qualify(packageName, name);
    const root = this.packageRoot;
    if (root !== undefined && (searchPackage || !this.topLevel.has(qualified))) {
      const folder = join(root, ...packageName.split("."));
      const entries = kindOf(folder) === "folder" ? readdirSync(folder).sort() : [];
      const wanted = entries.filter((entry) => (searchPackage ? entry.endsWith(".java") : entry === `${name}.java`));
      for (const path of wanted.map((entry) => join(folder, entry)).filter((path) => kindOf(path) === "file")) {
        if (this.topLevel.get(qualified)) break;
        const file = this.read(path, root);
        if (!searchPackage || file.root.parts.some((part) => part.find("name")?.text === name)) this.add(file);
      }
      if (!this.topLevel.has(qualified)) this.topLevel.set(qualified, undefined);
    }
    return this.topLevel.get(qualified);
  }
}

export function programOf(node: JavaNode): JavaProgram {
  return programs.get(node.file)!;
}

export function qualify(prefix: string, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

function dottedName(declaration: JavaNode | undefined): string {
  const name = declaration?.parts.find((part) => part.is("identifier", "scoped_identifier"));
  const parts = name?.descendants().filter((part) => part.is("identifier")) ?? [];
  return parts.map(({ text }) => text).join(".");
}

export const packageOf = memoize((file: JavaFile): string => dottedName(file.root.child("package_declaration")));

export const importsOf = memoize((file: JavaFile): Import[] =>
  file.root.parts
    .filter((part) => part.is("import_declaration"))
    .map((node) => ({
      name: dottedName(node),
      isStatic: !!node.child("static"),
      isOnDemand: !!node.child("asterisk"),
    })),
);

// The catalogue's text, in columns parted by spaces. It starts with a line for each module of the JDK:
//   @module package package…
// Then each class has a line, and so has each of its members:
//   #binaryName kind flags typeParameters superclass interfaces
//   c memberClass | e enumConstant | f name flags type =constant
//   m name flags parameters result typeParameters thrown     (`v` for variable arity)
import { JAVA_17 } from "./java17";

export type Columns = readonly (string | undefined)[];

export const CATALOGUE_MODULES: readonly string[] = ["java.base", "java.logging", "java.sql"];

let offsets: Map<string, number> | undefined;
let modules: Map<string, string> | undefined;

function index(): Map<string, number> {
  if (!offsets) {
    offsets = new Map();
    for (let at = JAVA_17.indexOf("\n#"); at >= 0; at = JAVA_17.indexOf("\n#", at + 1)) {
      offsets.set(JAVA_17.slice(at + 2, JAVA_17.indexOf(" ", at)), at + 1);
    }
  }
  return offsets;
}

/** The binary names of those modules' API, and of the few other classes that it mentions. */
export function catalogueNames(): string[] {
  return [...index().keys()];
}

/** The module of the JDK that exports the package, such as `java.xml` for `org.w3c.dom`. */
export function jdkModuleOf(packageName: string): string | undefined {
  modules ??= new Map(
    JAVA_17.slice(2, JAVA_17.indexOf("\n#"))
      .split("\n@")
      .map((line) => line.split(" "))
      .flatMap(([module, ...packages]) => packages.map((name) => [name, module])),
  );
  return modules.get(packageName);
}

/** Whether the catalogue has all the classes of the package. */
export function isCataloguePackage(name: string): boolean {
  return CATALOGUE_MODULES.includes(jdkModuleOf(name) ?? "");
}

export function headerOf(binaryName: string): Columns | undefined {
  const start = index().get(binaryName);
  return start === undefined ? undefined : JAVA_17.slice(start, JAVA_17.indexOf("\n", start)).split(" ");
}

export function membersOf(binaryName: string): Columns[] {
  const start = index().get(binaryName)!;
  const next = JAVA_17.indexOf("\n#", start);
  const lines = JAVA_17.slice(start, next < 0 ? -1 : next).split("\n");
  return lines.slice(1).map((line) => line.split(" "));
}

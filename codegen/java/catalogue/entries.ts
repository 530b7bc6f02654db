// The catalogue's text. An entry is a line for the class and one for each member, in columns parted by spaces:
//   #binaryName kind flags typeParameters superclass interfaces
//   c memberClass | e enumConstant | f name flags type =constant
//   m name flags parameters result typeParameters thrown     (`v` for variable arity)
import { JAVA_BASE } from "./javaBase";

export type Columns = readonly (string | undefined)[];

let offsets: Map<string, number> | undefined;
let packages: Set<string> | undefined;

function index(): Map<string, number> {
  if (!offsets) {
    offsets = new Map();
    for (let at = JAVA_BASE.indexOf("\n#"); at >= 0; at = JAVA_BASE.indexOf("\n#", at + 1)) {
      offsets.set(JAVA_BASE.slice(at + 2, JAVA_BASE.indexOf(" ", at)), at + 1);
    }
  }
  return offsets;
}

/** The binary names of java.base's API, and of the few hidden classes that it mentions. */
export function catalogueNames(): string[] {
  return [...index().keys()];
}

export function isCataloguePackage(name: string): boolean {
  packages ??= new Set(
    catalogueNames()
      .filter((binaryName) => binaryName.startsWith("java"))
      .map((binaryName) => binaryName.slice(0, binaryName.lastIndexOf("."))),
  );
  return packages.has(name);
}

export function headerOf(binaryName: string): Columns | undefined {
  const start = index().get(binaryName);
  return start === undefined ? undefined : JAVA_BASE.slice(start, JAVA_BASE.indexOf("\n", start)).split(" ");
}

export function membersOf(binaryName: string): Columns[] {
  const start = index().get(binaryName)!;
  const next = JAVA_BASE.indexOf("\n#", start);
  const lines = JAVA_BASE.slice(start, next < 0 ? -1 : next).split("\n");
  return lines.slice(1).map((line) => line.split(" "));
}

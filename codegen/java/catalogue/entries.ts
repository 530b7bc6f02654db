// The catalogue's text, in columns parted by spaces. It starts with a line for each module of the JDK:
//   @module package package…
// Then each class has a line, and so has each of its members:
//   #binaryName kind flags typeParameters superclass interfaces
//   c memberClass | e enumConstant | f name flags type =constant
//   m name flags parameters result typeParameters thrown     (`v` for variable arity)
import { JAVA_17 } from "./java17";
import { JAVA_25 } from "./java25";

export type Columns = readonly (string | undefined)[];

export const CATALOGUE_MODULES: readonly string[] = ["java.base", "java.logging", "java.sql"];

export class Recording {
  private index: Map<string, number> | undefined;

  constructor(private readonly text: string) {}

  private get offsets(): Map<string, number> {
    const { text } = this;
    if (!this.index) {
      this.index = new Map();
      for (let at = text.indexOf("\n#"); at >= 0; at = text.indexOf("\n#", at + 1)) {
        this.index.set(text.slice(at + 2, text.indexOf(" ", at)), at + 1);
      }
    }
    return this.index;
  }

  names(): string[] {
    return [...this.offsets.keys()];
  }

  headerOf(binaryName: string): Columns | undefined {
    const start = this.offsets.get(binaryName);
    return start === undefined ? undefined : this.text.slice(start, this.text.indexOf("\n", start)).split(" ");
  }

  membersOf(binaryName: string): Columns[] {
    const start = this.offsets.get(binaryName);
    if (start === undefined) return [];
    const next = this.text.indexOf("\n#", start);
    const lines = this.text.slice(start, next < 0 ? -1 : next).split("\n");
    return lines.slice(1).map((line) => line.split(" "));
  }
}

export const JAVA_17_API = new Recording(JAVA_17);
/** What Java 18 to 25 add. A class that Java 17 has too is here with all its interfaces, and its new members. */
export const NEWER_API = new Recording(JAVA_25);

/** The binary names of those modules' API, and of the few other classes that it mentions. */
export function catalogueNames(): string[] {
  return [...new Set([...JAVA_17_API.names(), ...NEWER_API.names()])];
}

let modules: Map<string, string> | undefined;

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

import { ts } from "ts-morph";
import { factsOf, type FileFacts } from "../syntax/fileFacts";
import { RUNTIME_MODULE } from "../syntax/imports";
import type { Code, Span } from "./code";
import { separatorBefore } from "./layout";

const LINE_WIDTH = 120;

/** Names for generated code that nothing in the file shadows, and the imports that they need. */
export class Names {
  private readonly facts: FileFacts;
  private readonly locals = new Map<string, string>();
  private readonly added: string[] = [];
  /** Imported as types so far, and now needed as values. */
  private readonly promoted = new Set<ts.ImportSpecifier>();
  private readonly runtimeImports: ts.NamedImports[] = [];
  private readonly aliasImports: ts.NamedImports[] = [];

  /** `javaImports` are the file's imports of the runtime and of modules that declare the primitives. */
  constructor(
    private readonly file: ts.SourceFile,
    javaImports: readonly ts.Statement[],
  ) {
    this.facts = factsOf(file);
    for (const { importClause, moduleSpecifier } of javaImports.filter(ts.isImportDeclaration)) {
      const bindings = importClause?.namedBindings;
      const isRuntime = (moduleSpecifier as ts.StringLiteral).text === RUNTIME_MODULE;
      if (bindings && ts.isNamedImports(bindings)) (isRuntime ? this.runtimeImports : this.aliasImports).push(bindings);
    }
  }

  /** A global of JavaScript, such as `Math`. */
  global(name: string): string {
    return this.facts.declarationCount(name) > 0 ? `globalThis.${name}` : name;
  }

  /** A value that the runtime exports. */
  runtime(name: string): string {
    return this.locals.get(name) ?? this.bind(name, false);
  }

  /** A primitive type that the runtime exports. */
  type(name: string): string {
    return name === "boolean" ? name : (this.locals.get(name) ?? this.bind(name, true));
  }

  /** `stem`, numbered if need be so that neither the file nor `taken` has it. */
  unused(stem: string, taken?: ReadonlySet<string>): string {
    let name = stem;
    for (let number = 2; this.facts.isTaken(name) || taken?.has(name); number++) name = stem + number;
    return name;
  }

  /** The edits that import what was asked for, merged into an import of the file's where there is one. */
  importEdits(firstImport: ts.Statement): [Span, Code][] {
    const edits: [Span, Code][] = [];
    const insert = (offset: number, text: string): number => edits.push([{ start: offset, end: offset }, text]);
    const remove = (start: number, end: number): number => edits.push([{ start, end }, ""]);
    const host = this.runtimeImports.find((list) => !isTypeOnly(list)) ?? this.runtimeImports[0];
    const { text } = this.file;
    if (!host && this.added.length > 0) {
      const start = firstImport.getStart();
      insert(start, `import { ${this.added.join(", ")} } from "${RUNTIME_MODULE}";${separatorBefore(text, start)}`);
    }
    for (const list of this.runtimeImports) {
      const added = list === host ? this.added : [];
      if (added.length === 0 && !list.elements.some((element) => this.promoted.has(element))) continue;
      if (isTypeOnly(list)) remove(list.parent.getStart(), list.getStart());
      for (const element of list.elements) {
        const start = element.getStart();
        if (!this.promoted.has(element) && isTypeOnly(list)) insert(start, "type ");
        if (this.promoted.has(element) && element.isTypeOnly)
          remove(start, (element.propertyName ?? element.name).getStart());
      }
      const last = list.elements.at(-1);
      const separator = last ? `,${separatorBefore(text, last.getStart())}` : ", ";
      if (added.length > 0)
        insert(last?.end ?? list.end - 1, last ? separator + added.join(separator) : ` ${added.join(separator)} `);
    }
    return edits;
  }

  /** The same for a file that no person laid out: one sorted list, of the names that `body` still uses. */
  tidyImportEdits(firstImport: ts.Statement, body: string): [Span, Code][] {
    const [list] = this.runtimeImports;
    if (this.runtimeImports.length !== 1 || isTypeOnly(list)) return this.importEdits(firstImport);
    const kept = list.elements
      .filter(({ name }) => new RegExp(`(?<![\\w$])${name.text.replaceAll("$", "\\$")}(?![\\w$])`).test(body))
      .map((element) => (this.promoted.has(element) ? element.getText().replace(/^type /, "") : element.getText()));
    const key = (specifier: string): string => specifier.replace(/^type /, "").toLowerCase();
    const specifiers = [...kept, ...this.added].sort((a, b) => (key(a) < key(b) ? -1 : 1));
    const inOneLine = `{ ${specifiers.join(", ")} }`;
    const fits = `import ${inOneLine} from "${RUNTIME_MODULE}";`.length <= LINE_WIDTH;
    const text = fits ? inOneLine : `{\n${specifiers.map((specifier) => `  ${specifier},\n`).join("")}}`;
    return [[{ start: list.getStart(), end: list.end }, specifiers.length > 0 ? text : "{}"]];
  }

  private bind(name: string, isType: boolean): string {
    const lists = isType ? [...this.runtimeImports, ...this.aliasImports] : this.runtimeImports;
    const existing = lists
      .flatMap(({ elements }) => elements)
      .find(
        (element) =>
          (element.propertyName ?? element.name).text === name && this.facts.declarationCount(element.name.text) === 1,
      );
    let local = existing?.name.text;
    if (existing && !isType && (existing.isTypeOnly || isTypeOnly(existing.parent))) this.promoted.add(existing);
    if (!local) {
      const isClass = name[0] === name[0].toUpperCase();
      // `String` and `Number` under their own names would hide the globals that lowered code calls.
      const isFree = !this.facts.isTaken(name) && name !== "String" && name !== "Number";
      local = isFree ? name : this.unused(`${isClass ? "Java" : "java"}${name[0].toUpperCase()}${name.slice(1)}`);
      this.added.push(`${isType ? "type " : ""}${name}${local === name ? "" : ` as ${local}`}`);
    }
    this.locals.set(name, local);
    return local;
  }
}

function isTypeOnly(list: ts.NamedImports): boolean {
  return list.parent.phaseModifier === ts.SyntaxKind.TypeKeyword;
}

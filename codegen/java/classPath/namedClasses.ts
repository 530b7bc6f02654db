// Some methods of the JRE find a class by its name. Each call of one is told here which classes it may ask for, so that
// no other program has to register or bundle them.
import { posix } from "node:path";
import type { Call, CompilationUnit, Expression, MethodReference } from "../syntax/tree";
import { walk, withoutParentheses } from "../syntax/walk";
import { ancestorsOf, type ClassSymbol, type JavaProgram, type MethodSymbol } from "../types/index";
import type { ClassPathEntry } from "./folders";
import type { ClassPatterns } from "./patterns";
import { provisionsIn } from "./services";

export interface NamedClass {
  readonly symbol: ClassSymbol;
  /** The constructor or the `provider` method. Undefined if it has none that may be called. */
  readonly maker: MethodSymbol | undefined;
  /** The binary name of the service that it provides. */
  readonly service?: string;
}

type Asker = Call | MethodReference;
type Wanted = "providers" | "bundles" | "logParts" | "logger" | "classes";

const LOG_PARTS = /^java\.util\.logging\.(Handler|Formatter|Filter)$/;

function wantedBy({ owner, name, parameters }: MethodSymbol): Wanted | undefined {
  const member = `${owner?.binaryName}.${name}`;
  if (member === "java.util.ServiceLoader.load") return "providers";
  if (member === "java.lang.Class.forName" || member === "java.lang.ClassLoader.loadClass") return "classes";
  if (member === "java.util.logging.LogManager.getLogManager") return "logParts";
  if (member === "java.util.logging.Logger.getLogger") return parameters.length === 2 ? "bundles" : "logger";
  if (member === "java.util.logging.Logger.getAnonymousLogger") return parameters.length === 1 ? "bundles" : "logger";
  return member === "java.util.ResourceBundle.getBundle" ? "bundles" : undefined;
}

/** Whether the method may read a resource of the class path. */
export function readsResources(method: MethodSymbol): boolean {
  return (
    /^(get(System)?Resource(s|AsStream)?|resources|logrb|newBundle)$/.test(method.name) ||
    /^(providers|bundles)$/.test(wantedBy(method) ?? "")
  );
}

function makerOf(symbol: ClassSymbol, isOfModule: boolean): MethodSymbol | undefined {
  const takesNothing = ({ isPublic, parameters }: MethodSymbol): boolean => isPublic && parameters.length === 0;
  const factory = symbol.methods.find((one) => one.name === "provider" && one.isStatic && takesNothing(one));
  if (isOfModule && factory) return factory;
  return symbol.isPublic && !symbol.isAbstract && !symbol.outerInstance
    ? symbol.constructors.find(takesNothing)
    : undefined;
}

const named = (symbol: ClassSymbol): NamedClass => ({ symbol, maker: makerOf(symbol, false) });
const withMembers = (symbol: ClassSymbol): ClassSymbol[] => [symbol, ...symbol.memberClasses.flatMap(withMembers)];

/** The strings of a file that look like a class's name. */
const spelled = ({ text }: CompilationUnit): string[] => text.match(/(?<="(\[+L)?)[\w$]+(\.[\w$]+)*(?=;?")/g) ?? [];

class Finder {
  /** What any logger may need. It is the same for all, and known for this many files. */
  private ofLoggers = { files: 0, classes: [] as NamedClass[] };

  constructor(
    private readonly program: JavaProgram,
    private readonly classPath: readonly ClassPathEntry[],
    private readonly kept: ClassPatterns,
  ) {}

  /** Loads the files of the classes that `--reflect` names, though no name may lead to them. */
  loadKept(): void {
    for (const folder of this.kept.folders) {
      const files = this.classPath.flatMap((entry) => entry.list(folder)).filter((name) => name.endsWith(".java"));
      const names = files.map((name) => posix.join(folder, name.slice(0, -".java".length)).replaceAll("/", "."));
      for (const name of names.filter(this.kept.test)) this.program.findClass(name);
    }
  }

  classesFor(asker: Asker): NamedClass[] {
    const { method } = asker.invocation!;
    const args = asker.kind === "Call" ? asker.args.map(withoutParentheses) : [];
    const wanted = wantedBy(method);
    if (wanted === "providers") return this.providers(args[0]);
    if (wanted === "classes") return this.classes(args[0]?.constant);
    if (wanted === "bundles") return this.bundles(args[method.name === "getLogger" ? 1 : 0]?.constant);
    return wanted === "logParts" ? this.logParts() : this.forLoggers();
  }

  private logParts(): NamedClass[] {
    return this.subclassesOf(LOG_PARTS)
      .map(named)
      .filter(({ maker }) => maker);
  }

  /** A logger looks for a class only in a program that names a file of settings, or a bundle for a level or a record. */
  private forLoggers(): NamedClass[] {
    const { units } = this.program;
    if (this.ofLoggers.files === units.length) return this.ofLoggers.classes;
    const files = units.length;
    const mentions = (pattern: RegExp): boolean => units.some(({ text }) => pattern.test(text));
    const classes = [
      ...(mentions(/"java\.util\.logging\.config\.file"/) ? this.logParts() : []),
      ...(mentions(/\blogrb\(|\bextends\s+[\w.]*\bLevel\b/) ? this.bundles(undefined) : []),
    ];
    return (this.ofLoggers = { files, classes }).classes;
  }

  private providers(argument: Expression | undefined): NamedClass[] {
    const type = argument?.kind === "ClassLiteral" ? argument.typeNode.type : undefined;
    return this.classPath
      .flatMap((entry) => provisionsIn(entry, this.program))
      .filter(({ service }) => type?.kind !== "class" || type.symbol.binaryName === service)
      .flatMap(({ service, provider, isOfModule }) => {
        const symbol = provider();
        return symbol?.declaration ? [{ symbol, service, maker: makerOf(symbol, isOfModule) }] : [];
      });
  }

  /** Where the name is computed, any string of the program may be it, and so may what `--reflect` names. */
  private classes(name: unknown): NamedClass[] {
    const names = typeof name === "string" ? [name] : new Set(this.program.units.flatMap(spelled));
    const found = [...names].flatMap((one) => this.program.findClass(one.replace(/^\[+L|;$/g, "")) ?? []);
    const kept =
      typeof name === "string" ? [] : this.subclassesOf(/./).filter(({ binaryName }) => this.kept.test(binaryName));
    return [...new Set([...found, ...kept])].filter(({ declaration }) => declaration).map(named);
  }

  /** Where the base name is computed, any string of the program that looks like a class's name may be it. */
  private bundles(baseName: unknown): NamedClass[] {
    const isOfFamily = (name: string, base: string): boolean => name === base || name.startsWith(`${base}_`);
    for (const base of typeof baseName === "string" ? [baseName] : new Set(this.program.units.flatMap(spelled))) {
      const folder = posix.dirname(base.replaceAll(".", "/"));
      const files = this.classPath.flatMap((entry) =>
        entry.list(folder).map((name) => [entry, posix.join(folder, name)] as const),
      );
      for (const [entry, path] of files.filter(([, path]) => path.endsWith(".java"))) {
        const name = path.slice(0, -".java".length).replaceAll("/", ".");
        if (isOfFamily(name, base) && (baseName !== undefined || entry.readText(path).includes("Bundle")))
          this.program.findClass(name);
      }
    }
    return this.subclassesOf(/^java\.util\.ResourceBundle$/)
      .filter(({ binaryName, isAbstract }) =>
        typeof baseName === "string" ? isOfFamily(binaryName, baseName) : !isAbstract,
      )
      .map(named);
  }

  private subclassesOf(supertypes: RegExp): ClassSymbol[] {
    const all = this.program.units.flatMap(({ classes }) =>
      classes.flatMap(({ symbol }) => (symbol ? withMembers(symbol) : [])),
    );
    return all.filter((symbol) => ancestorsOf(symbol).some(({ binaryName }) => supertypes.test(binaryName)));
  }
}

function askersIn(unit: CompilationUnit): Asker[] {
  const askers: Asker[] = [];
  if (!/ServiceLoader|getBundle|Logger|LogManager|forName|loadClass/.test(unit.text)) return askers;
  walk(unit, (node) => {
    if (
      (node.kind === "Call" || node.kind === "MethodReference") &&
      node.invocation &&
      wantedBy(node.invocation.method)
    )
      askers.push(node);
  });
  return askers;
}

/**
 * Types every file, also those that only a name in a resource leads to, and notes on each call the classes that it may
 * ask for. Gives those that a call may ask for but not import.
 */
export function attributeAll(
  program: JavaProgram,
  classPath: readonly ClassPathEntry[],
  mayImport: (importer: CompilationUnit, imported: CompilationUnit) => boolean,
  kept: ClassPatterns,
): NamedClass[] {
  const finder = new Finder(program, classPath, kept);
  finder.loadKept();
  const askers: [CompilationUnit, Asker][] = [];
  let apart: NamedClass[] = [];
  // The list grows as names lead to more files.
  for (let index = 0; index < program.units.length;) {
    for (; index < program.units.length; index++) {
      const unit = program.units[index];
      program.attribute(unit);
      for (const asker of askersIn(unit)) askers.push([unit, asker]);
    }
    apart = askers.flatMap(([unit, asker]) => {
      const all = finder.classesFor(asker);
      asker.namedClasses = all.filter(({ symbol }) => mayImport(unit, symbol.unit!));
      return all.filter((one) => !asker.namedClasses!.includes(one));
    });
  }
  return apart.filter(
    (one, at) => apart.findIndex(({ symbol, service }) => symbol === one.symbol && service === one.service) === at,
  );
}

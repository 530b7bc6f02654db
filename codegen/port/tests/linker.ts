import { isWithin } from "../../files/findFiles";
import type { Conversion } from "../../java/index";
import { Library } from "../../java/library/index";
import { RESERVED_WORDS, spellable } from "../../java/plan/classNames";
import { memoize } from "../../java/plan/collections";
import { walk } from "../../java/syntax/walk";
import {
  boxed,
  type ClassSymbol,
  erasure,
  type FieldSymbol,
  isClass,
  type MethodSymbol,
  type Type,
  typeText,
} from "../../java/types/index";
import { freeName } from "../../pass/emitted/overloadNames";
import { ASSETS } from "../assetFolder";
import { specifierOf } from "../output/modules";
import { Unsupported } from "./understood";

export const RUNNER = "test/junit/index.ts";

const indexOf = memoize(({ classes }: Conversion) => ({
  bySymbol: new Map(classes.map((one) => [one.symbol, one])),
  byName: new Map(classes.map(({ javaName, symbol }) => [javaName, symbol])),
  library: new Library(),
  literals: classLiteralsIn(classes.map(({ symbol }) => symbol).filter(({ outer }) => !outer)),
}));

function classLiteralsIn(classes: readonly ClassSymbol[]): Set<ClassSymbol> {
  const found = new Set<ClassSymbol>();
  for (const { declaration } of classes) {
    walk(declaration!, (node) => {
      if (node.kind === "ClassLiteral" && node.typeNode.type?.kind === "class") found.add(node.typeNode.type.symbol);
      return node.kind !== "Annotation";
    });
  }
  return found;
}

/** Whether it is of the sources, but not of our JUnit. */
export function isUserClass({ unit }: ClassSymbol): boolean {
  return unit !== undefined && !isWithin(ASSETS, unit.source.path);
}

/** Spells uses of converted classes for one module, and remembers what it must import. */
export class Linker {
  /** For each module, its exported names and what they are called here. */
  private readonly imported = new Map<string, Map<string, string>>();
  private readonly taken = new Set(["it", "tests", "context", "parameter", "text", "value", "Object"]);

  constructor(
    private readonly conversion: Conversion,
    private readonly path: string,
  ) {}

  /** A function of the test runner. */
  helper(name: string): string {
    return this.use(specifierOf(this.path, RUNNER), name);
  }

  runtime(name: string): string {
    return this.use("javashim", name);
  }

  findClass(binaryName: string): ClassSymbol {
    const found = indexOf(this.conversion).byName.get(binaryName);
    if (!found) throw new Unsupported(`${binaryName} is not among the converted classes`);
    return found;
  }

  /** Whether a class of the sources exists at run time. An interface does if the program can tell. */
  isValue(symbol: ClassSymbol): boolean {
    return indexOf(this.conversion).bySymbol.get(symbol)?.isValue ?? false;
  }

  /** Whether code has a class literal for it, by which it could ask for an annotation. */
  isNamed(symbol: ClassSymbol): boolean {
    return indexOf(this.conversion).literals.has(symbol);
  }

  /** The class as a value. */
  classValue(symbol: ClassSymbol): string {
    const { bySymbol, library } = indexOf(this.conversion);
    const found = bySymbol.get(symbol);
    if (found?.isValue) return this.use(specifierOf(this.path, found.path), found.exportName);
    if (isClass(symbol.rawType, "java.lang.Object")) return this.runtime("JavaObject");
    const linked = symbol.declaration ? undefined : library.classOf(symbol);
    if (!linked?.isValue) throw new Unsupported(`${symbol.qualifiedName} is missing`);
    const [first, ...rest] = linked.path;
    return [this.runtime(first), ...rest].join(".");
  }

  /** Java's `type.class`. */
  classLiteral(written: Type): string {
    const type = erasure(written);
    if (type.kind === "primitive") return `${this.runtime(typeText(boxed(type)))}.TYPE`;
    if (type.kind === "array") return `${this.runtime("arrayType")}(${this.classLiteral(type.element)}).class`;
    if (type.kind !== "class") throw new Unsupported(`${typeText(type, "qualified")} is missing`);
    const { symbol } = type;
    const isValue = symbol.declaration
      ? this.isValue(symbol)
      : indexOf(this.conversion).library.classOf(symbol)?.isValue;
    if (symbol.isInterface && !isValue) return `${this.helper("opaqueType")}(${JSON.stringify(symbol.binaryName)})`;
    return `${this.classValue(symbol)}.class`;
  }

  construct(constructor: MethodSymbol, args: readonly string[]): string {
    const { owner } = constructor;
    return this.conversion.spelling.construct(constructor, this.classValue(owner), args, "it", (name) =>
      this.runtime(name),
    );
  }

  /** A member of an instance is used on `it`. */
  call(method: MethodSymbol, args: readonly string[] = []): string {
    return this.conversion.spelling.call(method, this.targetOf(method), args);
  }

  field(field: FieldSymbol): string {
    const target = this.targetOf(field);
    return field.owner.declaration ? this.conversion.spelling.field(field, target) : `${target}.${field.name}`;
  }

  /** A name for a variable that hides no import, now or later. */
  variable(wanted: string, others: readonly string[]): string {
    const isTaken = (name: string): boolean =>
      ["it", "overload"].includes(name) || RESERVED_WORDS.has(name) || others.includes(name);
    return freeName(spellable(wanted).replace(/^[^a-z]/, "_$&"), (name) => isTaken(name) || this.isClassName(name));
  }

  /** The imports of those names that the text uses: a test that was given up may have asked for others. */
  importsFor(text: string): string[] {
    const words = new Set(text.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/[\p{ID_Continue}$]+/gu));
    const rank = (specifier: string): string => (specifier.startsWith(".") ? specifier : " ");
    return [...this.imported]
      .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .flatMap(([specifier, names]) => {
        const used = [...names].filter(([, local]) => words.has(local));
        const list = used.map(([name, local]) => (name === local ? name : `${name} as ${local}`)).sort();
        return list.length > 0 ? [`import { ${list.join(", ")} } from "${specifier}";`] : [];
      });
  }

  private isClassName(name: string): boolean {
    return this.conversion.classes.some(({ exportName }) => exportName === name);
  }

  private targetOf(member: MethodSymbol | FieldSymbol): string {
    return member.isStatic ? this.classValue(member.owner) : "it";
  }

  private use(specifier: string, name: string): string {
    const names = this.imported.get(specifier) ?? new Map<string, string>();
    this.imported.set(specifier, names);
    if (!names.has(name)) {
      names.set(
        name,
        freeName(name, (candidate) => this.taken.has(candidate)),
      );
      this.taken.add(names.get(name)!);
    }
    return names.get(name)!;
  }
}

import type { Conversion } from "../../java/index";
import { type ClassSymbol, type FieldSymbol, type MethodSymbol, type Type, typeText } from "../../java/types/index";
import { freeName } from "../../pass/emitted/overloadNames";
import { runtimeHas } from "../../pass/emitted/runtimeLibrary";
import { specifierOf } from "../output/modules";
import { Unsupported } from "./annotations";

const RUNNER = "test/junit/index.ts";

/** Spells uses of converted classes for one module, and remembers what it must import. */
export class Linker {
  /** For each module, its exported names and what they are called here. */
  private readonly imported = new Map<string, Map<string, string>>();
  private readonly taken = new Set(["it", "tests", "row", "outer", "rest", "name"]);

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
    const found = this.conversion.classes.find(({ symbol }) => symbol.binaryName === binaryName);
    if (!found) throw new Unsupported(`${binaryName} is missing`);
    return found.symbol;
  }

  /** The class as a value. */
  classValue(type: Type): string {
    if (type.kind === "class") {
      const { symbol } = type;
      const found = this.conversion.classes.find((one) => one.symbol === symbol);
      if (found?.isValue) return this.use(specifierOf(this.path, found.path), found.exportName);
      const name = symbol.qualifiedName;
      if (runtimeHas(name)) return name.replace(/^java/, () => this.runtime("java"));
    }
    throw new Unsupported(`${typeText(type, "qualified")} is missing`);
  }

  construct(constructor: MethodSymbol, args: string[], outer?: string): string {
    return this.conversion.spelling.construct(
      constructor,
      this.classValue(constructor.owner.rawType),
      args,
      outer,
      (name) => this.runtime(name),
    );
  }

  call(method: MethodSymbol, instance: string, args: string[] = []): string {
    return this.conversion.spelling.call(method, this.targetOf(method, instance), args);
  }

  field(field: FieldSymbol, instance: string): string {
    return this.conversion.spelling.field(field, this.targetOf(field, instance));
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

  private targetOf(member: MethodSymbol | FieldSymbol, instance: string): string {
    return member.isStatic ? this.classValue(member.owner.rawType) : instance;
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

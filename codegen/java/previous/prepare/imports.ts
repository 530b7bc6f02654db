import { posix } from "node:path";
import { TYPED_ARRAYS } from "../../../pass/emitted/declarations";
import { groupBy, memoize } from "../memoize";
import { type JavaClass, withOuterClasses } from "../model/classes";
import { freeName } from "../../../pass/emitted/overloadNames";
import type { Plan } from "../plan/plan";
import type { JavaFile } from "../syntax/file";

/** Words that are fine in Java, but not as the name of a variable or class in a module. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ..."arguments async await debugger delete eval export function globalThis in Infinity let NaN typeof".split(" "),
  ..."undefined var with yield Array BigInt Symbol".split(" "),
  ...TYPED_ARRAYS.values(),
]);
const RESERVED_TYPES = "any bigint never number object string symbol unknown Object".split(" ");

export function modulePath(file: JavaFile): string {
  return file.relativePath.replaceAll("\\", "/").replace(/(\.java)?$/i, ".ts");
}

/** The name under which each class is declared and exported. */
export const declaredNames = memoize((plan: Plan): Map<JavaClass, string> => {
  const names = new Map<JavaClass, string>();
  const byDepth = [...plan.program.classes].sort((a, b) => withOuterClasses(a).length - withOuterClasses(b).length);
  for (const classes of groupBy(byDepth, plan.layout.hostOf).values()) {
    const taken = new Set([...RESERVED_WORDS, ...RESERVED_TYPES]);
    for (const declared of classes.filter(({ name }) => name !== "")) {
      const wanted = taken.has(declared.name) ? (declared.outer?.name ?? "") + declared.name : declared.name;
      names.set(
        declared,
        freeName(wanted, (name) => taken.has(name)),
      );
      taken.add(names.get(declared)!);
    }
  }
  return names;
});

interface Binding {
  readonly from: string;
  readonly exported: string;
  readonly local: string;
  isValue: boolean;
}

/** The imports of one module: only what it uses, under names that nothing in it hides. */
export class Imports {
  private readonly bindings = new Map<string, Binding>();
  private readonly taken: Set<string>;

  constructor(
    private readonly plan: Plan,
    private readonly file: JavaFile,
    /** Variables and type parameters. */
    localNames: Iterable<string>,
  ) {
    const own = [...declaredNames(plan)].filter(([declared]) => plan.layout.hostOf(declared) === file);
    this.taken = new Set([...localNames, ...own.map(([, name]) => name)]);
  }

  runtime(name: string, isValue = true): string {
    return this.bind("javashim", name, name, isValue);
  }

  jree(): string {
    return this.bind("jree", "java", "jree", true);
  }

  get usesJree(): boolean {
    return this.bindings.has("jree java");
  }

  sourceClass(declared: JavaClass, isValue: boolean): string {
    const [name, host] = [declaredNames(this.plan).get(declared)!, this.plan.layout.hostOf(declared)];
    return host === this.file ? name : this.bind(this.specifier(host), name, name, isValue);
  }

  specifier(other: JavaFile): string {
    const path = posix.relative(posix.dirname(`/${modulePath(this.file)}`), `/${modulePath(other)}`).slice(0, -3);
    return path.startsWith("../") ? path : `./${path}`;
  }

  /** A name for the top of the module. */
  reserve(wanted: string): string {
    const local = freeName(wanted, (name) => this.taken.has(name));
    this.taken.add(local);
    return local;
  }

  private bind(from: string, exported: string, wanted: string, isValue: boolean): string {
    const key = `${from} ${exported}`;
    if (!this.bindings.has(key)) this.bindings.set(key, { from, exported, local: this.reserve(wanted), isValue });
    const binding = this.bindings.get(key)!;
    binding.isValue ||= isValue;
    return binding.local;
  }

  /** The pass lowers only files that import the runtime, so that import is always there. */
  toString(): string {
    const sorted = [...this.bindings.values()].sort((a, b) => a.exported.localeCompare(b.exported, "en"));
    const modules = new Map([["javashim", []], ...groupBy(sorted, ({ from }) => from)]);
    const lines = [...modules].map(([from, bindings]) => {
      const names = bindings.map(
        ({ exported, local, isValue }) =>
          `${isValue ? "" : "type "}${exported}${local === exported ? "" : ` as ${local}`}`,
      );
      // A bare `import { type A }` may be kept, and would then load its module in an order that was not planned.
      const isTypeOnly = from !== "javashim" && bindings.every(({ isValue }) => !isValue);
      const list = names.map((name) => (isTypeOnly ? name.slice("type ".length) : name)).join(", ");
      return `import ${isTypeOnly ? "type " : ""}{${list && ` ${list} `}} from ${JSON.stringify(from)};`;
    });
    return lines.join("\n");
  }
}

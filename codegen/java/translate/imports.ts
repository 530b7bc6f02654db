import { posix } from "node:path";
import { freeName } from "../../pass/emitted/overloadNames";
import type { Exported } from "../library/index";
import { classNames } from "../plan/classNames";
import { groupBy } from "../plan/collections";
import { layoutOf } from "../plan/layout";
import type { Plan } from "../plan/plan";
import type { Link } from "../print/tree";
import type { ClassSymbol } from "../types/index";

const RUNTIME = "javashim";
/** Under their own names, these would hide JavaScript's, which lowered code uses. */
const PREFIXED = new Set(["Math", "Number", "Object", "String"]);

interface Binding {
  readonly from: string;
  readonly exported: string;
  readonly local: string;
  isValue: boolean;
}

/** The names at the top of one module. It imports only what it uses, under names that nothing in it hides. */
export class Imports {
  private readonly bindings = new Map<string, Binding>();
  private readonly effects = new Set<string>();
  private readonly taken: Set<string>;

  constructor(
    private readonly plan: Plan,
    private readonly path: string,
    /** Those of its classes, variables and type parameters. */
    declaredNames: Iterable<string>,
  ) {
    this.taken = new Set(declaredNames);
  }

  isTaken(name: string): boolean {
    return this.taken.has(name);
  }

  runtime(name: string, isValue = true): string {
    return this.bind(RUNTIME, name, PREFIXED.has(name) ? `Java${name}` : name, isValue);
  }

  library({ path }: Exported, isValue: boolean): string {
    const [first, ...rest] = path;
    return [this.runtime(first, isValue), ...rest].join(".");
  }

  sourceClass(symbol: ClassSymbol, isValue: boolean): string {
    const { plan } = this;
    const name = classNames(plan).get(symbol)!;
    const { path } = plan.units.get(layoutOf(plan).hostOf(symbol.unit!))!;
    return path === this.path ? name : this.bind(this.specifier(path), name, name, isValue);
  }

  /** An export of a module that is no class's. */
  ofModule(path: string, name: string): string {
    return this.bind(this.specifier(path), name, name, true);
  }

  /** Imports a module for its effect. */
  load(path: string): void {
    this.effects.add(this.specifier(path));
  }

  specifier(other: string): string {
    const path = posix.relative(posix.dirname(`/${this.path}`), `/${other}`).replace(/\.ts$/, "");
    return path.startsWith("../") ? path : `./${path}`;
  }

  reserve(wanted: string): string {
    const local = freeName(wanted, (name) => this.taken.has(name));
    this.taken.add(local);
    return local;
  }

  /** The pass lowers only files that import the runtime, so that import is always there. */
  links(): Link[] {
    const sorted = [...this.bindings.values()].sort((a, b) => a.exported.localeCompare(b.exported, "en"));
    const modules = new Map<string, Binding[]>([[RUNTIME, []], ...groupBy(sorted, ({ from }) => from)]);
    for (const from of this.effects) modules.set(from, []);
    return [...modules].map(([from, bindings]) => {
      // A bare `import { type A }` may be kept, and would then load its module in an order that was not planned.
      const isTypeOnly = from !== RUNTIME && bindings.length > 0 && bindings.every(({ isValue }) => !isValue);
      const names = bindings.map(
        ({ exported, local, isValue }) =>
          `${isValue || isTypeOnly ? "" : "type "}${exported}${local === exported ? "" : ` as ${local}`}`,
      );
      return { kind: "link", keywords: isTypeOnly ? "import type" : "import", names, from };
    });
  }

  private bind(from: string, exported: string, wanted: string, isValue: boolean): string {
    const key = `${from} ${exported}`;
    let binding = this.bindings.get(key);
    if (!binding) this.bindings.set(key, (binding = { from, exported, local: this.reserve(wanted), isValue }));
    binding.isValue ||= isValue;
    return binding.local;
  }
}

import { freeName } from "../../pass/emitted/overloadNames";
import type { ClassSymbol, PrimitiveName } from "../types/index";
import { creationOf, directSupertypes, withOuterClasses } from "./classes";
import { groupBy, memoize } from "./collections";
import { layoutOf } from "./layout";
import type { Plan } from "./plan";

export const TYPED_ARRAYS: Readonly<Partial<Record<PrimitiveName, string>>> = {
  byte: "Int8Array",
  short: "Int16Array",
  char: "Uint16Array",
  int: "Int32Array",
  long: "BigInt64Array",
  float: "Float32Array",
  double: "Float64Array",
};

/** Words that are fine in Java, but not as the name of a variable or class in a module. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ..."arguments async await debugger delete eval export function globalThis in Infinity let NaN typeof".split(" "),
  ..."undefined var with yield Array BigInt Symbol".split(" "),
  ...Object.values(TYPED_ARRAYS),
]);
export const RESERVED_TYPES = "any bigint never number object string symbol unknown Object".split(" ");

/** Java allows more in a name than JavaScript does, such as `€`. */
export function spellable(name: string): string {
  return name.replace(/^[^\p{ID_Start}$_]|[^\p{ID_Continue}$]/gu, (sign) => `_u${sign.codePointAt(0)!.toString(16)}`);
}

/** The name under which each class is declared and exported. */
export const classNames = memoize((plan: Plan): ReadonlyMap<ClassSymbol, string> => {
  const names = new Map<ClassSymbol, string>();
  const rank = (symbol: ClassSymbol): number => withOuterClasses(symbol).length + (symbol.isAnonymous ? 1000 : 0);
  const outerFirst = [...plan.classes].sort((a, b) => rank(a) - rank(b));
  for (const classes of groupBy(outerFirst, ({ unit }) => layoutOf(plan).hostOf(unit!)).values()) {
    const taken = new Set([...RESERVED_WORDS, ...RESERVED_TYPES]);
    for (const symbol of classes) {
      const { name, outer } = symbol;
      const wanted = name === "" ? anonymousName(symbol) : taken.has(name) ? (outer?.name ?? "") + name : name;
      const free = freeName(spellable(wanted), (candidate) => taken.has(candidate));
      names.set(symbol, free);
      taken.add(free);
    }
  }
  return names;
});

/** `OpAdd` for the body of `Op.ADD`, and `SorterComparator` for a `new Comparator() {…}` in `Sorter`. */
function anonymousName(symbol: ClassSymbol): string {
  const creation = creationOf(symbol)!;
  const around = withOuterClasses(symbol).find(({ isAnonymous }) => !isAnonymous)!.name;
  if (creation.kind === "New") return around + (directSupertypes(symbol).at(-1)?.name ?? "Anonymous");
  return around + creation.name.toLowerCase().replace(/(?:^|_+)(.)/g, (_, first: string) => first.toUpperCase());
}

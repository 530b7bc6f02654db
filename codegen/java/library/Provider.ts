import { ancestorsOf, type ClassSymbol, type FieldSymbol, functionalMethod, type MethodSymbol } from "../types/index";
import type { Declarations, DeclaredClass, DeclaredMember } from "../../pass/declared/declarations";
import type { CallingForm, Exported, LibraryClass, LibraryMember } from "./links";

export type ChooseOverload = (
  method: MethodSymbol,
  overloads: readonly DeclaredMember[],
  skipped?: number,
) => DeclaredMember | undefined;

/** The types that a native string or array may have. It lacks Java's methods, so their helpers come first. */
const MAY_BE_NATIVE = new Set([
  "java.lang.Object",
  "java.lang.String",
  "java.lang.Comparable",
  "java.lang.CharSequence",
  "java.lang.Cloneable",
  "java.io.Serializable",
]);
const HELPERS: Readonly<Record<string, string>> = {
  "java.lang.String": "Strings",
  "java.lang.Class": "Classes",
  "java.lang.StringBuilder": "References",
  "java.lang.StringBuffer": "References",
};

/** Answers from the declarations of one module. */
export class Provider {
  constructor(
    private readonly module: Exported["module"],
    private readonly declarations: Declarations,
    private readonly choose: ChooseOverload,
  ) {}

  classOf(symbol: ClassSymbol): LibraryClass | undefined {
    const declared = this.declared(symbol.qualifiedName);
    if (!declared) return undefined;
    const { path, isValue, typeParameterCount } = declared;
    const isFunction = this.isFunction(symbol);
    return {
      ...{ module: this.module, path, isValue, typeParameterCount },
      isType: declared.isType && isFunction === declared.isFunction,
      functionMethod: isFunction ? functionalMethod(symbol)?.name : undefined,
      isOpen: Object.hasOwn(declared.statics, "disclaim"),
    };
  }

  fieldOf(field: FieldSymbol, site: ClassSymbol): LibraryMember | undefined {
    for (const { qualifiedName } of [field.owner, site]) {
      const members = this.membersOf(qualifiedName, field.isStatic ? "statics" : "instance", field.name);
      const member = members.find(({ parameters }) => !parameters);
      if (member) return this.link(field.isStatic ? "static" : "instance", qualifiedName, member);
    }
    return undefined;
  }

  methodOf(method: MethodSymbol, site: ClassSymbol): LibraryMember | undefined {
    const owner = method.owner.qualifiedName;
    if (method.isConstructor) {
      return owner === "java.lang.String"
        ? this.find(method, "static", "Strings", "create")
        : this.find(method, "static", owner, "new");
    }
    if (method.isStatic) return this.find(method, "static", owner) ?? this.find(method, "static", site.qualifiedName);
    const name = site.qualifiedName;
    const helped = (): LibraryMember | undefined =>
      (HELPERS[name] ? this.find(method, "receiverFirst", HELPERS[name]) : undefined) ??
      (MAY_BE_NATIVE.has(owner) || isOfObject(method) ? this.find(method, "receiverFirst", "References") : undefined);
    if (this.isFunction(site)) return this.ofFunction(method, site) ?? helped();
    if (MAY_BE_NATIVE.has(name)) return helped() ?? this.find(method, "instance", name);
    const [onValue, onInstance] = [this.find(method, "receiverFirst", name), this.find(method, "instance", name)];
    const direct = site.isInterface ? (onValue ?? onInstance) : (onInstance ?? onValue);
    if (direct) return direct;
    // A class must have what it overrides itself. The helpers would give Object's answer.
    return site.isInterface || name in HELPERS || MAY_BE_NATIVE.has(owner) ? helped() : undefined;
  }

  private ofFunction(method: MethodSymbol, site: ClassSymbol): LibraryMember | undefined {
    if (method.isAbstract && !isOfObject(method)) return this.link("call", site.qualifiedName, { name: method.name });
    const holders = ancestorsOf(site).filter((symbol) => symbol.isInterface);
    return holders.map(({ qualifiedName }) => this.find(method, "receiverFirst", qualifiedName)).find(Boolean);
  }

  private find(method: MethodSymbol, form: CallingForm, holder: string, name = method.name): LibraryMember | undefined {
    const overridesObject = !method.isAbstract && method.owner.binaryName !== "java.lang.Object";
    const isOnValue = form === "receiverFirst" && holder.includes(".");
    const overloads = this.membersOf(holder, form === "instance" ? "instance" : "statics", name).filter(
      (member) =>
        !(member.isFromObject && overridesObject && !(method.isConstructor && method.owner.isAbstract)) &&
        !(member.isProtected && method.isPublic && !(method.isConstructor && method.owner.isAbstract)) &&
        !(isOnValue && !takesReceiver(member, holder, this.declared(holder)!.isFunction)),
    );
    const skipped = form === "receiverFirst" ? 1 : 0;
    const member = this.choose(method, overloads, skipped);
    if (!member) return undefined;
    const fixed = overloads.filter(({ hasRest }) => !hasRest);
    const withArray = member.hasRest && this.choose(method, fixed.filter(takesArrayLast), skipped);
    return { ...this.link(member.name ? form : "new", holder, member), nameWithArray: withArray?.name };
  }

  private link(form: CallingForm, holder: string, member: DeclaredMember): LibraryMember {
    return {
      form,
      holder: { module: this.module, path: this.declared(holder)!.path },
      name: member.name,
      typeParameterCount: member.typeParameterCount ?? 0,
      parameters: member.parameters ?? [],
      spreads: member.hasRest ?? false,
      nameWithArray: undefined,
      givesJreeString: member.givesJreeString ?? false,
    };
  }

  /** The runtime's type `Runnable` is an object, for hand-written code. Converted code has a function. */
  private isFunction({ qualifiedName }: ClassSymbol): boolean {
    return qualifiedName === "java.lang.Runnable" || (this.declared(qualifiedName)?.isFunction ?? false);
  }

  private declared(name: string): DeclaredClass | undefined {
    return this.declarations.classes[name];
  }

  private membersOf(holder: string, side: "statics" | "instance", name: string): DeclaredMember[] {
    const table = this.declared(holder)?.[side];
    return table && Object.hasOwn(table, name)
      ? table[name].map((position) => this.declarations.members[position])
      : [];
  }
}

function takesArrayLast({ parameters }: DeclaredMember): boolean {
  const last = parameters?.at(-1);
  return typeof last === "object" && "element" in last;
}

function takesReceiver({ parameters }: DeclaredMember, holder: string, isFunction: boolean): boolean {
  return isFunction || parameters?.[0] === holder;
}

/** Whether it is a public method of Object that an interface may declare again. */
function isOfObject({ name, parameters }: MethodSymbol): boolean {
  return name === "equals"
    ? parameters.length === 1
    : (name === "hashCode" || name === "toString") && parameters.length === 0;
}

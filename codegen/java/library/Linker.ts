import { ancestorsOf, type ClassSymbol, type FieldSymbol, functionalMethod, type MethodSymbol } from "../types/index";
import { signatureIn, typeText } from "../types/index";
import type { Declarations, DeclaredClass, DeclaredMember } from "../../pass/declared/declarations";
import type { CallingForm, LibraryClass, LibraryMember } from "./links";
import { takesExactly } from "./signatures";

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
  "java.lang.ClassLoader": "Classes",
  "java.lang.StringBuilder": "References",
  "java.lang.StringBuffer": "References",
  "java.util.Locale": "Locales",
};

/** Those with methods that read a class's table. */
const REFLECTIVE = /^java\.lang\.Class(Loader)?$/;

/** The helper for a class's static methods. Many classes have a `getAvailableLocales`, and one function serves all. */
function staticHelperOf({ owner, name }: MethodSymbol): string | undefined {
  if (owner.qualifiedName === "java.lang.System") return "SystemLoggers";
  if (owner.qualifiedName === "java.lang.Class") return "Classes";
  return name === "getAvailableLocales" || /^java\.util\.Locale\b/.test(owner.qualifiedName) ? "Locales" : undefined;
}

/** Finds the export that serves a class or member of the catalogue. Only the build runs it. */
export class Linker {
  constructor(private readonly declarations: Declarations) {}

  classOf(symbol: ClassSymbol): LibraryClass | undefined {
    const declared = this.declared(symbol.qualifiedName);
    if (!declared) return undefined;
    const { path, isValue, typeParameterCount } = declared;
    const entries = Object.keys(declared.entries);
    const members = Object.values(declared.instance).flatMap((all) => all.map((at) => this.declarations.members[at]));
    const isFunction = this.isFunction(symbol);
    return {
      ...{ path, isValue, typeParameterCount },
      isType: declared.isType && isFunction === declared.isFunction,
      functionMethod: isFunction ? functionalMethod(symbol)?.name : undefined,
      isOpen: Object.hasOwn(declared.statics, "disclaim"),
      memberNames: [...new Set([...entries, ...members.map(({ name }) => name)])],
      entries,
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
    const [owner, name] = [method.owner.qualifiedName, site.qualifiedName];
    if (method.isConstructor && owner === "java.lang.String")
      return this.find(method, site, "static", "Strings", "create");
    if (method.isConstructor) return this.find(method, site, "static", owner, "new");
    if (method.isStatic) {
      const holders = [owner, name, staticHelperOf(method), REFLECTIVE.test(owner) ? "Reflection" : undefined];
      return holders.map((holder) => (holder ? this.find(method, site, "static", holder) : undefined)).find(Boolean);
    }
    // The methods know of no monitor. Converted code calls helpers that do.
    if (owner === "java.lang.Object" && /^(wait|notify)/.test(method.name)) return undefined;
    if (this.isFunction(site)) return this.ofFunction(method, site) ?? this.helperFor(method, site);
    const onInstance = this.find(method, site, "instance", name);
    if (MAY_BE_NATIVE.has(name)) return this.helperFor(method, site) ?? onInstance;
    const onValue = this.find(method, site, "receiverFirst", name);
    const direct = site.isInterface ? (onValue ?? onInstance) : (onInstance ?? onValue);
    // A class that inherits what it should override is no case for a helper, which would call just that.
    const isInherited = this.membersOf(name, "instance", method.name).some(({ isFromObject }) => isFromObject);
    return direct ?? (isInherited ? undefined : this.helperFor(method, site));
  }

  /** Whether the class has an entry with a signature for this method. */
  hasEntryFor(method: MethodSymbol, site: ClassSymbol): boolean {
    const { parameters } = signatureIn(site.type, method);
    return this.membersOf(site.qualifiedName, "entries", method.name).some((one) => takesExactly(one, parameters, 0));
  }

  private helperFor(method: MethodSymbol, site: ClassSymbol): LibraryMember | undefined {
    const isGeneral = MAY_BE_NATIVE.has(method.owner.qualifiedName) || isOfObject(method);
    const holders = [
      HELPERS[site.qualifiedName],
      REFLECTIVE.test(site.qualifiedName) && "Reflection",
      isGeneral && "References",
    ];
    return holders
      .map((holder) => (holder ? this.find(method, site, "receiverFirst", holder) : undefined))
      .find(Boolean);
  }

  private ofFunction(method: MethodSymbol, site: ClassSymbol): LibraryMember | undefined {
    if (method.isAbstract && !isOfObject(method)) return this.link("call", site.qualifiedName, { name: method.name });
    const holders = ancestorsOf(site).filter((symbol) => symbol.isInterface);
    return holders.map(({ qualifiedName }) => this.find(method, site, "receiverFirst", qualifiedName)).find(Boolean);
  }

  private find(
    method: MethodSymbol,
    site: ClassSymbol,
    form: CallingForm,
    holder: string,
    name = method.name,
  ): LibraryMember | undefined {
    const isOnValue = form === "receiverFirst" && holder.includes(".");
    const overloads = this.membersOf(holder, form === "instance" ? "instance" : "statics", name).filter(
      (member) => canServe(member, method) && (!isOnValue || takesReceiver(member, holder, this.declared(holder)!)),
    );
    const { parameters } = signatureIn(site.type, method);
    const fitting = overloads.filter((member) => takesExactly(member, parameters, form === "receiverFirst" ? 1 : 0));
    const sole = (members: readonly DeclaredMember[]): DeclaredMember | undefined => {
      // An overload with a name of its own takes the member from a signature under Java's name.
      const tagged = members.filter((member) => member.name !== name && member.name !== "");
      const [first, ...others] = tagged.length > 0 ? tagged : members;
      const tie = others.find((other) => other.name !== first.name);
      if (!tie) return first;
      const javaMember = `${site.qualifiedName}.${method.name}(${parameters.map((type) => typeText(type)).join(", ")})`;
      throw new Error(
        `Both \`${first.name}\` and \`${tie.name}\` of ${holder} serve ${javaMember}. Give each Java's own parameter types.`,
      );
    };
    const fixed = sole(fitting.filter(({ hasRest }) => !hasRest));
    const spreading = method.isVarargs ? sole(fitting.filter(({ hasRest }) => hasRest)) : undefined;
    const member = spreading ?? fixed;
    return (
      member && { ...this.link(member.name ? form : "new", holder, member), nameWithArray: spreading && fixed?.name }
    );
  }

  private link(form: CallingForm, holder: string, member: DeclaredMember): LibraryMember {
    return {
      form,
      holder: { path: form === "instance" ? [] : this.declared(holder)!.path },
      name: member.name,
      typeParameterCount: member.typeParameterCount ?? 0,
      parameters: member.parameters ?? [],
      spreads: member.hasRest ?? false,
      nameWithArray: undefined,
      takesAnyType: member.takesAnyType ?? false,
      givesThis: member.givesThis ?? false,
    };
  }

  /** The runtime's type `Runnable` is an object, for hand-written code. Converted code has a function. */
  private isFunction({ qualifiedName }: ClassSymbol): boolean {
    return qualifiedName === "java.lang.Runnable" || (this.declared(qualifiedName)?.isFunction ?? false);
  }

  private declared(name: string): DeclaredClass | undefined {
    return this.declarations.classes[name];
  }

  private membersOf(holder: string, side: "statics" | "instance" | "entries", name: string): DeclaredMember[] {
    const table = this.declared(holder)?.[side];
    return table && Object.hasOwn(table, name)
      ? table[name].map((position) => this.declarations.members[position])
      : [];
  }
}

/** Object's method does not do for a class that overrides it, nor a protected one for one that is public. */
function canServe({ isFromObject, isProtected }: DeclaredMember, method: MethodSymbol): boolean {
  if (method.isConstructor) return !isProtected || !method.isPublic || method.owner.isAbstract;
  // Enum declares `equals` and `hashCode` only to make them final.
  const isOverride = !method.isAbstract && !/^java\.lang\.(Object|Enum)$/.test(method.owner.binaryName);
  return !(isFromObject && isOverride) && !(isProtected && method.isPublic);
}

function takesReceiver({ parameters }: DeclaredMember, holder: string, { isFunction }: DeclaredClass): boolean {
  return isFunction || parameters?.[0] === holder;
}

/** Whether it is a public method of Object that an interface may declare again. */
function isOfObject({ name, parameters }: MethodSymbol): boolean {
  return name === "equals"
    ? parameters.length === 1
    : (name === "hashCode" || name === "toString") && parameters.length === 0;
}

// Says whether a class or member of the catalogue exists in TypeScript, and how converted code reaches it.
import { ancestorsOf, type ClassSymbol, type FieldSymbol, isSubclass, type MethodSymbol } from "../types/index";
import type { LibraryClass, LibraryMember } from "./links";
import { bestOverload } from "./matching";
import { Provider } from "./Provider";
import { runtimeDeclarations } from "../../pass/declared/runtimeDeclarations";

export type * from "./links";

let runtime: Provider | undefined;

export class Library {
  private readonly links = new Map<ClassSymbol, Map<MethodSymbol, LibraryMember | undefined>>();

  /** Undefined if it is missing. */
  classOf(symbol: ClassSymbol): LibraryClass | undefined {
    return this.providerOf(symbol)?.classOf(symbol);
  }

  /**
   * A method or constructor. Undefined if it is missing.
   * @param site The erased class of the receiver or qualifier, which may be of the sources. Object for an array.
   */
  methodOf(method: MethodSymbol, site: ClassSymbol = method.owner): LibraryMember | undefined {
    let links = this.links.get(site);
    if (!links) this.links.set(site, (links = new Map()));
    if (!links.has(method)) links.set(method, this.link(method, site));
    return links.get(method);
  }

  /** Undefined if it is missing, though a constant may still be written as its value. */
  fieldOf(field: FieldSymbol, site: ClassSymbol = field.owner): LibraryMember | undefined {
    const base = nearestOfLibrary(site, field.owner);
    return this.providerOf(base)?.fieldOf(field, base);
  }

  private link(method: MethodSymbol, site: ClassSymbol): LibraryMember | undefined {
    const base = nearestOfLibrary(site, method.owner);
    const link = this.providerOf(base)?.methodOf(method, base);
    // An instance of a converted class is no function or native string: it has the method itself.
    // CharSequence keeps its defaults in helpers, or each of its implementers would bring in the streams.
    const isHelped = method.owner.binaryName === "java.lang.CharSequence" && !method.isAbstract;
    const isObject = site.declaration && !method.isStatic && !method.isConstructor && !isHelped;
    return link && isObject && link.form !== "instance" ? { ...link, form: "instance" } : link;
  }

  private providerOf(symbol: ClassSymbol): Provider | undefined {
    runtime ??= new Provider(runtimeDeclarations(), bestOverload);
    return runtime.classOf(symbol) ? runtime : undefined;
  }
}

function nearestOfLibrary(site: ClassSymbol, owner: ClassSymbol): ClassSymbol {
  if (!site.declaration) return site;
  return ancestorsOf(site).find((symbol) => !symbol.declaration && isSubclass(symbol, owner)) ?? owner;
}

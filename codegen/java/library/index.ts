// Says whether a class or member of the catalogue exists in TypeScript, and how converted code reaches it.
import { ancestorsOf, type ClassSymbol, type FieldSymbol, isSubclass, type MethodSymbol } from "../types/index";
import type { LibraryClass, LibraryMember } from "./links";
import { descriptorOf, linkTable } from "./linkTable";

export type * from "./links";

export class Library {
  /** Undefined if it is missing. */
  classOf(symbol: ClassSymbol): LibraryClass | undefined {
    const { classes } = linkTable();
    return !symbol.declaration && Object.hasOwn(classes, symbol.binaryName) ? classes[symbol.binaryName] : undefined;
  }

  /**
   * A method or constructor. Undefined if it is missing.
   * @param site The erased class of the receiver or qualifier, which may be of the sources. Object for an array.
   */
  methodOf(method: MethodSymbol, site: ClassSymbol = method.owner): LibraryMember | undefined {
    const link = lookUp(method, site);
    // An instance of a converted class is no function or native string: it has the method itself.
    // CharSequence keeps its defaults in helpers, or each of its implementers would bring in the streams.
    const isHelped = method.owner.binaryName === "java.lang.CharSequence" && !method.isAbstract;
    const isObject = site.declaration && !method.isStatic && !method.isConstructor && !isHelped;
    return link && isObject && link.form !== "instance" ? { ...link, form: "instance" } : link;
  }

  /** Undefined if it is missing, though a constant may still be written as its value. */
  fieldOf(field: FieldSymbol, site: ClassSymbol = field.owner): LibraryMember | undefined {
    return lookUp(field, site);
  }
}

function lookUp(member: MethodSymbol | FieldSymbol, site: ClassSymbol): LibraryMember | undefined {
  if (member.owner.declaration) return undefined;
  const { classes, links } = linkTable();
  const position = classes[nearestOfLibrary(site, member.owner).binaryName]?.members[descriptorOf(member)];
  return position === undefined ? undefined : links[position];
}

function nearestOfLibrary(site: ClassSymbol, owner: ClassSymbol): ClassSymbol {
  return ancestorsOf(site).find((symbol) => !symbol.declaration && isSubclass(symbol, owner)) ?? owner;
}

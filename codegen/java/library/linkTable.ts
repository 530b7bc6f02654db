// One table from Java's descriptors to the exports that serve them. The build derives it from the runtime's types.
import { join } from "node:path";
import type { Declarations } from "../../pass/declared/declarations";
import { runtimeDeclarations } from "../../pass/declared/runtimeDeclarations";
import { stored } from "../../pass/declared/stored";
import { catalogueNames, jreClass } from "../catalogue/index";
import { ancestorsOf, type ClassSymbol, erasure, type FieldSymbol, implementationOf } from "../types/index";
import { isSubclass, type MethodSymbol, typeText } from "../types/index";
import { isChosenByEntry } from "./entryCalls";
import { Linker } from "./Linker";
import type { LibraryClass, LibraryMember } from "./links";

export interface LinkTable {
  /** By binary name. A class's `members`, inherited ones too, are positions in `links` by descriptor. */
  readonly classes: Readonly<Record<string, LibraryClass & { readonly members: Readonly<Record<string, number>> }>>;
  readonly links: readonly LibraryMember[];
}

/** Such as `add(int,java.lang.Object)`, `<init>()` or `.length`. */
export function descriptorOf(member: MethodSymbol | FieldSymbol): string {
  if (member.kind === "field") return `.${member.name}`;
  return `${member.name}(${member.parameters.map((type) => typeText(erasure(type), "qualified")).join()})`;
}

/** The nearest member of each descriptor. */
function membersOf(site: ClassSymbol): Map<string, MethodSymbol | FieldSymbol> {
  const isInherited = ({ isStatic, owner }: MethodSymbol): boolean => !isStatic || !owner.isInterface || owner === site;
  const all = ancestorsOf(site).flatMap(({ fields, methods }) => [...fields, ...methods.filter(isInherited)]);
  return new Map([...all.reverse(), ...site.constructors].map((member) => [descriptorOf(member), member]));
}

/** @throws Error if two different exports serve one member. */
export function deriveLinkTable(declarations: Declarations): LinkTable {
  const linker = new Linker(declarations);
  const sites = catalogueNames()
    .map((name) => jreClass(name))
    .filter((site) => linker.classOf(site));
  const positions = new Map<string, number>();
  const positionOf = (link: LibraryMember): number => {
    const text = JSON.stringify(link);
    return positions.get(text) ?? positions.set(text, positions.size).get(text)!;
  };
  const linkOf = (member: MethodSymbol | FieldSymbol, site: ClassSymbol): LibraryMember | undefined => {
    if (member.kind === "field") return linker.fieldOf(member, site);
    if (member.isStatic || member.isConstructor) return linker.methodOf(member, site);
    const method = implementationOf(member, site);
    const link = linker.methodOf(method, site);
    if (link?.form !== "instance" || !linker.hasEntryFor(method, site)) return link;
    const subclasses = sites.filter((one) => isSubclass(one, site));
    return isChosenByEntry(method, subclasses) ? { ...link, entry: method.name } : link;
  };
  const classes = sites.map((site) => {
    const members = [...membersOf(site)].flatMap(([descriptor, member]) => {
      const link = linkOf(member, site);
      return link ? [[descriptor, positionOf(link)]] : [];
    });
    return [site.binaryName, { ...linker.classOf(site), members: Object.fromEntries(members) }];
  });
  return { classes: Object.fromEntries(classes), links: [...positions.keys()].map((text) => JSON.parse(text)) };
}

export const linkTable: () => LinkTable = stored("links", () => deriveLinkTable(runtimeDeclarations()), [
  __dirname,
  join(__dirname, "../catalogue"),
]);

// One table from Java's descriptors to the exports that serve them. The build derives it from the runtime's types.
import { join } from "node:path";
import type { Declarations } from "../../pass/declared/declarations";
import { runtimeDeclarations } from "../../pass/declared/runtimeDeclarations";
import { stored } from "../../pass/declared/stored";
import { catalogueNames, jreClass } from "../catalogue/index";
import { ancestorsOf, type ClassSymbol, erasure, type FieldSymbol, implementationOf } from "../types/index";
import { type MethodSymbol, typeText } from "../types/index";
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
  const positions = new Map<string, number>();
  const positionOf = (link: LibraryMember): number => {
    const text = JSON.stringify(link);
    return positions.get(text) ?? positions.set(text, positions.size).get(text)!;
  };
  const linkOf = (member: MethodSymbol | FieldSymbol, site: ClassSymbol): LibraryMember | undefined => {
    if (member.kind === "field") return linker.fieldOf(member, site);
    return linker.methodOf(member.isStatic || member.isConstructor ? member : implementationOf(member, site), site);
  };
  const classes = catalogueNames().flatMap((name) => {
    const site = jreClass(name);
    const linked = linker.classOf(site);
    if (!linked) return [];
    const members = [...membersOf(site)].flatMap(([descriptor, member]) => {
      const link = linkOf(member, site);
      return link ? [[descriptor, positionOf(link)]] : [];
    });
    return [[name, { ...linked, members: Object.fromEntries(members) }]];
  });
  return { classes: Object.fromEntries(classes), links: [...positions.keys()].map((text) => JSON.parse(text)) };
}

export const linkTable: () => LinkTable = stored("links", () => deriveLinkTable(runtimeDeclarations()), [
  __dirname,
  join(__dirname, "../catalogue"),
]);

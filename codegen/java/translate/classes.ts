// JLS 8, 9: a class or an interface, at the top of its module.
import { surroundingName } from "../plan/addedNames";
import { isSource, symbolOf } from "../plan/classes";
import { classNames } from "../plan/classNames";
import { lendsSurroundings } from "../plan/construction";
import { isReified } from "../plan/interfaces";
import { surroundingsOf } from "../plan/surroundings";
import { BLANK_LINE } from "../print/build";
import type { Class, Gap, Member } from "../print/tree";
import { blaming } from "../syntax/crash";
import type * as Java from "../syntax/tree";
import { ancestorsOf, type ClassSymbol, type ClassType, type FieldSymbol, implementationOf } from "../types/index";
import { isSubclass, type MethodSymbol, type Type } from "../types/index";
import { constructorMembers } from "./constructors";
import { dispatchers } from "./dispatchers";
import { missingSuperclass } from "./firstCall";
import { identityMembers, primitiveHint } from "./identity";
import { Initializers } from "./initializers";
import { type ClassScope, scopeOf } from "./memberScope";
import { methodMembers } from "./methods";
import { implicitMethods } from "./records";
import { tableMembers } from "./reflection";
import type { Scope } from "./scope";
import { sharedMembers } from "./sharedMembers";
import { allParametersOf, functionMethodOf, isObject, shown } from "./shownTypes";
import { annotation, heritageText, typeParameterTexts } from "./types";

/** The class, and the interface of its name by which it gets the members that it only inherits from its interfaces. */
export function classItems(within: ClassScope): Class[] {
  const { plan, owner } = within;
  const scope = scopeOf(within, undefined, false);
  const node = owner.declaration!;
  const exported = owner.isAnonymous ? [] : ["export"];
  const interfaces = interfacesOf(scope, owner.interfaces).map((type) => heritageText(scope, type));
  const declared: Class = {
    kind: "class",
    unit: owner.unit!,
    keywords: [...exported, "interface"],
    name: classNames(plan).get(owner)!,
    typeParameters: typeParameterTexts(scope, allParametersOf(owner)),
    extended: interfaces,
    implemented: [],
    members: [],
    at: owner.isAnonymous ? node.start : node.nameStart,
  };
  const members = membersOf(within);
  if (!isReified(plan, owner)) return [{ ...declared, members: [...members, ...sharedMembers(scope, members)] }];
  const isAbstract = owner.isInterface || (owner.classKind === "enum" ? leavesAbstract(owner) : owner.isAbstract);
  const isMerged = interfaces.length > 0 && (isAbstract || inheritsFromInterface(owner));
  const keywords = [...exported, ...(isAbstract ? ["abstract"] : []), "class"];
  const own = {
    ...declared,
    keywords,
    extended: [baseOf(scope)],
    implemented: owner.isInterface ? [] : interfaces,
    members,
  };
  return isMerged ? [own, { ...declared, members: sharedMembers(scope, members) }] : [own];
}

function baseOf(scope: Scope): string {
  const { plan, owner, imports } = scope;
  if (owner.isInterface) return imports.runtime("JavaInterface");
  if (missingSuperclass(plan, owner)) return imports.runtime("JavaObject");
  const parent = shown(plan, owner.superclass!) as ClassType;
  return heritageText(scope, parent, true);
}

/** Those that TypeScript has as object types, and that are news. A class is no function. */
function interfacesOf({ plan, owner }: Scope, types: readonly Type[]): ClassType[] {
  const parent = missingSuperclass(plan, owner) ? undefined : symbolOf(owner.superclass);
  const all = types
    .map((type) => shown(plan, type) as ClassType)
    .filter((type) => !isObject(type) && !functionMethodOf(plan, type));
  const isImplied = ({ symbol }: ClassType): boolean =>
    [parent, ...all.map((other) => other.symbol)].some(
      (other) => other && other !== symbol && isSubclass(other, symbol),
    );
  return all.filter((type) => !isImplied(type));
}

function inheritedMethods(symbol: ClassSymbol): MethodSymbol[] {
  const all = ancestorsOf(symbol).flatMap(({ methods }) => methods.filter((one) => !one.isStatic && !one.isPrivate));
  return all.map((method) => implementationOf(method, symbol));
}

function leavesAbstract(symbol: ClassSymbol): boolean {
  return inheritedMethods(symbol).some(({ isAbstract }) => isAbstract);
}

function inheritsFromInterface(symbol: ClassSymbol): boolean {
  const hasMore = (one: ClassSymbol): boolean =>
    one.isInterface &&
    (!isSource(one) ? one.binaryName !== "java.lang.Comparable" : one.methods.some(({ isAbstract }) => !isAbstract));
  return ancestorsOf(symbol).some(hasMore) || leavesAbstract(symbol);
}

function membersOf(within: ClassScope): Member[] {
  const { plan, owner, comments } = within;
  const node = owner.declaration!;
  const initializers = new Initializers(within);
  const components = node.components.flatMap(({ symbol }) => initializers.field(symbol as FieldSymbol));
  const declarations = [...node.constants, ...node.members];
  const afterBrace = comments.lineEnd(node.bodyStart + 1, declarations[0]?.start ?? node.end);
  const opening = comments.gap(node.bodyStart, afterBrace);
  let end = afterBrace;
  const constructors = new Map<MethodSymbol, Gap>();
  const constructor = (): Member[] => constructorMembers(within, constructors, initializers.ofInstance);
  // The constructor runs the initialisers, those below it too, so it is translated after them.
  const written = declarations.map((declaration, index): (() => Member[]) => {
    const from = end;
    end = comments.lineEnd(declaration.end, declarations[index + 1]?.start ?? node.end);
    if (declaration.kind === "ClassDeclaration" || within.movedConstants.has(declaration)) return () => [];
    const leading = comments.gap(from, declaration.start);
    const trailing = comments.gap(declaration.end, end);
    if (declaration.kind === "MethodDeclaration" && declaration.symbol.isConstructor) {
      const isFirst = constructors.size === 0;
      constructors.set(declaration.symbol, leading);
      return () => [...(isFirst ? constructor() : []), trailing];
    }
    const own = blaming(declaration, () => declarationMembers(within, declaration, leading, initializers));
    const members = [...own, trailing];
    return () => members;
  });
  const closing = comments.gap(end, node.end);
  if (!isReified(plan, owner)) return [opening, ...written.flatMap((get) => get()), ...dispatchers(within), closing];
  const added = [...identityMembers(within), ...surroundingFields(within), ...components];
  const closingInitializers = initializers.closing();
  return [
    opening,
    ...added,
    ...(added.length > 0 ? [BLANK_LINE] : []),
    ...written.flatMap((get) => get()),
    ...(constructors.size === 0 ? constructor() : []),
    ...implicitMethods(within),
    ...dispatchers(within),
    ...primitiveHint(within),
    closing,
    ...(closingInitializers.length > 0 ? [BLANK_LINE, ...closingInitializers] : []),
    ...tableMembers(within),
  ];
}

function declarationMembers(
  within: ClassScope,
  node: Exclude<Java.Member, Java.ClassDeclaration> | Java.EnumConstant,
  leading: Gap,
  initializers: Initializers,
): Member[] {
  if (node.kind === "MethodDeclaration") return methodMembers(within, node.symbol, leading);
  if (node.kind === "Initializer") return initializers.block(node, leading);
  const fields = (node.kind === "EnumConstant" ? [node] : node.variables).flatMap(({ symbol }) =>
    initializers.field(symbol as FieldSymbol),
  );
  return [leading, ...within.comments.leftovers(node, within.owner), ...fields];
}

/** An instance that may have them before `super(…)` returns must not define them again. */
function surroundingFields(within: ClassScope): Member[] {
  const { plan, owner } = within;
  const scope = scopeOf(within, undefined, false);
  const modifiers = lendsSurroundings(plan, owner) ? ["declare"] : [];
  return surroundingsOf(plan, owner).map((kept) => ({
    kind: "field",
    modifiers,
    name: surroundingName(plan, owner, kept),
    type: annotation(scope, kept.type),
  }));
}

// The ways in which a constructor is called: `new` (JLS 15.9), `this(…)` and `super(…)` (8.8.7), enum constants (8.9.1).
import type { ConstructorCall, EnumConstant, New, Node } from "../../syntax/tree";
import { invoke } from "../inference/invocation";
import { type Operand, standalone } from "../inference/operands";
import type { Choice, Request } from "../inference/overloads";
import { applyArguments, outerTypeOf, resolveType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { SourceClass } from "../names/sourceClass";
import { invalid, needs } from "../problems";
import { hasWildcards } from "../relations/capture";
import { isAccessible, memberClassesNamed } from "../relations/members";
import { asSuper, classesOf } from "../relations/supertypes";
import type { ClassSymbol, MethodSymbol } from "../symbols";
import { type ClassType, classType, type ErrorType, type Type, typeText, unknownAfter, VOID } from "../types";
import { OBJECT } from "../wellKnown";
import { abandonArguments, choose, prepareArguments, resolveTypeArguments, searchedType } from "./calls";
import { attributeClass } from "./classes";
import { typeValue } from "./expressions";
import { enclosingInstanceFor } from "./instances";
import { noMember } from "./names";

/** JLS 6.6.2.2: outside its package, a protected constructor serves subclasses alone. */
export function constructorsOf(symbol: ClassSymbol, scope: Scope, isForSubclass: boolean): readonly MethodSymbol[] {
  return symbol.constructors.filter((one) =>
    one.isProtected ? isForSubclass || symbol.packageName === scope.owner.packageName : isAccessible(one, scope.owner),
  );
}

function chooseConstructor(request: Request, node: Node): Choice | ErrorType {
  const name = `\`${typeText(request.site)}\``;
  return choose(request, node, `the constructor of ${name}`, (types) =>
    invalid(node, `${name} has no constructor for these arguments: ${types}`),
  );
}

/** For `outer.new Inner()`, the name is that of a member of the outer object's class. */
function createdType(node: New, scope: Scope): Type {
  const { typeNode, outer } = node;
  if (!outer) return resolveType(typeNode, scope);
  const site = searchedType(typeValue(outer, scope));
  const [symbol] = classesOf(site).flatMap((owner) => memberClassesNamed(owner, typeNode.name));
  if (!symbol?.outerInstance)
    return noMember(typeNode, site, `${typeText(site)} has no inner class \`${typeNode.name}\``);
  return (typeNode.type = applyArguments(typeNode, symbol, asSuper(site, symbol.outerInstance), scope));
}

export function prepareNew(node: New, scope: Scope): Operand {
  const { body, typeNode } = node;
  const type = createdType(node, scope);
  const args = prepareArguments(node.args, scope);
  const withBody = (base: Type): Type => {
    if (!body) return base;
    attributeClass(new SourceClass(body, scope, base));
    return body.symbol.type;
  };
  const choice =
    type.kind === "class"
      ? chooseForNew(node, type, args, scope)
      : abandonArguments(
          args,
          type.kind === "error" ? unknownAfter(type) : invalid(typeNode, "a type variable cannot be instantiated"),
        );
  if (choice.kind === "error") {
    const base = type.kind === "error" || (type.kind === "class" && !isDiamond(node)) ? type : choice;
    return standalone((node.type = withBody(base)), node);
  }
  return invoke(choice, node, (invocation) => {
    const created = choice.request.site === OBJECT ? type : invocation.result;
    node.invocation = invocation;
    node.type = withBody((typeNode.type = created));
  });
}

const isDiamond = ({ typeNode }: New): boolean => typeNode.typeArguments?.length === 0;

function chooseForNew(node: New, type: ClassType, args: readonly Operand[], scope: Scope): Choice | ErrorType {
  const { symbol } = type;
  const { body, outer, typeNode } = node;
  const refusal =
    whyNotCreated(type, body !== undefined) ??
    (isDiamond(node) && symbol.typeParameters.length === 0 ? "is not generic" : undefined);
  if (refusal) return abandonArguments(args, invalid(typeNode, `\`${typeText(type)}\` ${refusal}`));
  if (!outer) node.outerInstance = enclosingInstanceFor(symbol, scope, node);
  const typeArguments = resolveTypeArguments(node.typeArguments, scope);
  const candidates = symbol.isInterface
    ? OBJECT.symbol.constructors
    : constructorsOf(symbol, scope, body !== undefined);
  if (!isDiamond(node))
    return chooseConstructor({ site: symbol.isInterface ? OBJECT : type, candidates, args, typeArguments }, node);
  const around =
    symbol.type.outer && (outer ? asSuper(outer.type, symbol.outerInstance!) : outerTypeOf(typeNode, symbol, scope));
  return chooseConstructor(
    { site: classType(symbol, symbol.typeParameters, around), candidates, args, typeArguments, diamond: symbol },
    node,
  );
}

export function whyNotCreated(type: ClassType, hasBody: boolean): string | undefined {
  const { symbol } = type;
  if (symbol.classKind === "enum") return "is an enum, and has no other instances than its constants";
  if (hasBody ? symbol.isFinal : symbol.isAbstract)
    return hasBody ? "is final" : "is abstract, and cannot be instantiated";
  return hasWildcards({ ...type, outer: undefined }) ? "has a wildcard, and cannot be instantiated" : undefined;
}

export function typeEnumConstant(node: EnumConstant, owner: SourceClass): void {
  const scope = owner.bodyScope.in("static");
  const args = prepareArguments(node.args, scope);
  const choice = chooseConstructor(
    { site: owner.type, candidates: owner.constructors, args, typeArguments: undefined },
    node,
  );
  if (choice.kind === "choice") invoke(choice, undefined, (invocation) => (node.invocation = invocation));
  if (node.body) attributeClass(new SourceClass(node.body, scope, owner.type));
}

export function typeConstructorCall(node: ConstructorCall, scope: Scope): void {
  const { owner } = scope;
  node.type = VOID;
  const site = node.keyword === "this" ? owner.type : owner.superclass!;
  if (node.outer) typeValue(node.outer, scope);
  const args = prepareArguments(node.args, scope);
  if (site.kind !== "class")
    return void abandonArguments(args, needs(node, site as ErrorType, "the superclass's constructor"));
  if (node.keyword === "super" && !node.outer)
    node.outerInstance = enclosingInstanceFor(site.symbol, scope, node, owner);
  const request = {
    site,
    candidates: constructorsOf(site.symbol, scope, true),
    args,
    typeArguments: resolveTypeArguments(node.typeArguments, scope),
  };
  const choice = chooseConstructor(request, node);
  if (choice.kind === "choice") invoke(choice, undefined, (invocation) => (node.invocation = invocation));
}

export function typeImplicitSuper(constructor: MethodSymbol, owner: SourceClass): void {
  const site = owner.superclass;
  if (site?.kind !== "class" || owner.classKind === "enum") return;
  const node = constructor.declaration ?? owner.declaration;
  const scope = owner.bodyScope.in("prologue");
  const outerInstance = enclosingInstanceFor(site.symbol, scope, node, owner);
  const choice = chooseConstructor(
    { site, candidates: constructorsOf(site.symbol, scope, true), args: [], typeArguments: undefined },
    node,
  );
  if (choice.kind === "choice")
    invoke(choice, undefined, (invocation) => (constructor.implicitSuper = { invocation, outerInstance }));
}

// What each piece of code uses.
import type { Call, ConstructorCall, EnumConstant, MethodReference, Name, New, Node, Select } from "../syntax/tree";
import { isTypeNode, unitOf, walk, withoutParentheses } from "../syntax/walk";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol, Type } from "../types/index";
import { ancestorsOf, erasure, isSubtype } from "../types/index";
import { type Code, codeOf, isSource, nodeOf, ownerOf } from "./classes";
import { memoize } from "./collections";
import type { Plan } from "./plan";

export interface Uses {
  /** Fields, methods and constructors of the sources. */
  readonly members: Set<FieldSymbol | MethodSymbol>;
  readonly created: Set<ClassSymbol>;
  /** Classes in casts, patterns, `instanceof`, `catch` and class literals, the JRE's too. */
  readonly tested: Set<ClassSymbol>;
  /** Classes named before a dot, or by a lambda. */
  readonly named: Set<ClassSymbol>;
  /** The enclosing classes whose instance the code needs. */
  readonly instances: Set<ClassSymbol>;
  /** Variables of another class's code. */
  readonly captured: Set<LocalSymbol>;
}

/** JLS 14.10: the JVM skips assertions unless told otherwise. */
export function isSkippedAssertion(node: Node): boolean {
  return node.kind === "Assert" && !unitOf(node).source.keepsAssertions;
}

/** Visits the nodes of a piece of code, but not those of classes within it. Parts with a problem may lack types. */
export function walkCode(code: Code, visit: (node: Node) => void): void {
  const root = nodeOf(code);
  if (!root) return;
  walk(root, (node) => {
    if (node.kind === "ClassDeclaration" || node.kind === "Annotation" || isSkippedAssertion(node)) return false;
    visit(node);
    return !isTypeNode(node);
  });
}

export const allCode = memoize((plan: Plan): readonly Code[] => plan.classes.flatMap(codeOf));

export const usesOf = memoize((code: Code): Uses => {
  const uses: Uses = {
    members: new Set(),
    created: new Set(),
    tested: new Set(),
    named: new Set(),
    instances: new Set(),
    captured: new Set(),
  };
  walkCode(code, (node) => note(node, code, uses));
  if (code.kind === "method" && code.implicitSuper?.outerInstance) uses.instances.add(code.implicitSuper.outerInstance);
  return uses;
});

function note(node: Node, code: Code, uses: Uses): void {
  if ("receiver" in node && node.receiver) uses.instances.add(node.receiver);
  if ("outerInstance" in node && node.outerInstance) uses.instances.add(node.outerInstance);
  if ("functional" in node && node.functional) uses.named.add(node.functional.type.symbol);
  switch (node.kind) {
    case "Name":
    case "Select":
      return noteName(node, ownerOf(code), uses);
    case "Call":
    case "MethodReference":
    case "ConstructorCall":
    case "New":
    case "EnumConstant":
      return noteInvocation(node, uses);
    case "Cast": {
      const { kind, type } = withoutParentheses(node.operand);
      return kind === "Lambda" || kind === "MethodReference" || !type ? undefined : noteCast(node.type, type, uses);
    }
    case "InstanceOf":
    case "TypePattern":
    case "RecordPattern":
      return noteTest(node.kind === "InstanceOf" ? node.test.type : node.type, uses);
    case "ClassLiteral":
      return noteTest(node.typeNode.type, uses);
    case "Catch": {
      const caught = node.parameter.typeNode!;
      for (const { type } of caught.kind === "UnionType" ? caught.parts : [caught]) noteTest(type, uses);
    }
  }
}

function noteCast(target: Type | undefined, source: Type, uses: Uses): void {
  if (target?.kind === "intersection") for (const part of target.parts) noteCast(part, source, uses);
  else if (target && !(target.kind === "variable" && isSubtype(source, erasure(target)))) noteTest(target, uses);
}

function noteTest(type: Type | undefined, uses: Uses): void {
  const erased = type && erasure(type);
  if (erased?.kind === "array") noteTest(erased.element, uses);
  else if (erased?.kind === "class") uses.tested.add(erased.symbol);
}

function noteName({ symbol, parent }: Name | Select, owner: ClassSymbol, uses: Uses): void {
  if (symbol?.kind === "local") {
    if (symbol.owner !== owner && symbol.constant === undefined) uses.captured.add(symbol);
  } else if (symbol?.kind === "field" && symbol.owner) {
    if (isSource(symbol.owner)) uses.members.add(symbol);
  } else if (symbol?.kind === "class" && parent.kind !== "MethodReference") uses.named.add(symbol);
}

function noteInvocation(node: Call | MethodReference | ConstructorCall | New | EnumConstant, uses: Uses): void {
  const method = node.invocation?.method;
  if (!method?.owner) return;
  if (isSource(method.owner)) uses.members.add(method);
  if (node.kind === "ConstructorCall") return;
  for (const { symbol, maker } of ("namedClasses" in node && node.namedClasses) || []) {
    uses.tested.add(symbol);
    if (maker) uses.members.add(maker);
    if (maker?.isConstructor) uses.created.add(symbol);
    else noteTest(maker?.result, uses);
  }
  if (method.isConstructor) {
    const created = ("body" in node && node.body?.symbol) || method.owner;
    if (!isSource(created)) return;
    uses.created.add(created);
    // In the arguments of `super(…)`, an anonymous class is enclosed by the constructor's own enclosing instance.
    if (created.isLocal && created.outerInstance) uses.instances.add(created.outerInstance);
  } else if (method.isStatic) {
    const listsConstants = !method.declaration && isSource(method.owner);
    if (listsConstants) for (const field of method.owner.fields) if (field.isEnumConstant) uses.members.add(field);
  }
}

/** The classes of the sources that a piece of code names as values. */
export const classesUsedBy = memoize((code: Code): readonly ClassSymbol[] => {
  const { members, created, tested, named } = usesOf(code);
  const holders = [...members].filter(({ isStatic }) => isStatic).map(({ owner }) => owner);
  return [...new Set([...holders, ...created, ...tested, ...named])].filter(isSource);
});

/** JLS 12.4.1: the classes that running the code may initialise. An interface may be so by its lambda. */
export function classesInitializedBy(code: Code): ClassSymbol[] {
  const { members, created, named } = usesOf(code);
  const statics = [...members].filter((one) => one.isStatic && (one.kind === "method" || one.constant === undefined));
  const interfaces = [...named].filter(({ isInterface }) => isInterface).flatMap(ancestorsOf);
  return [...statics.map(({ owner }) => owner), ...created, ...interfaces];
}

/** The members that code of another class uses. */
export const usedFromOutside = memoize((plan: Plan): ReadonlySet<FieldSymbol | MethodSymbol> => {
  const used = new Set<FieldSymbol | MethodSymbol>();
  for (const code of allCode(plan)) {
    for (const member of usesOf(code).members) if (member.owner !== ownerOf(code)) used.add(member);
  }
  return used;
});

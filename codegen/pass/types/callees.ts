import { SyntaxKind, ts } from "ts-morph";
import { tagOf } from "../declared/tags";
import { unwrap } from "../syntax/nodes";
import { typeOfSymbol } from "./declarations";
import { parameterType } from "./functions";
import { type Bindings, type JavaType, PRINTABLE } from "./javaType";
import { symbolOfReference } from "./members";
import { chooseOverload, type Overload } from "./overloads";
import { widensInPlace } from "./primitiveRules";
import { resolveAlias } from "./runtimeSymbols";
import { bindingsOf, propertyOf, structureOf, typeArgumentsOf } from "./structure";
import { boundOf } from "./subtyping";
import type { Typer } from "./typer";

export type Invocation = ts.CallExpression | ts.NewExpression;

/** A function of the runtime that stands in for a method of native strings and arrays. */
export interface Helper {
  readonly namespace: "Strings" | "References";
  readonly name: string;
}

/** What a call may mean. */
export interface Callee {
  readonly overloads: readonly Overload[];
  readonly bindings?: Bindings;
  readonly helper?: Helper;
}

/** JLS 15.12.1: the overloads that the callee itself declares. */
export function declaredCallee(typer: Typer, node: Invocation): Callee {
  const target = unwrap(node.expression);
  if (target.kind === SyntaxKind.SuperKeyword) return superConstructor(typer, node);
  const type = typer.typeOf(target);
  const { resolved, lowered } = typer.dialectOf(node);
  const declared = signaturesOf(typer, type, ts.isNewExpression(node));
  const signatures = lowered ? withoutWidening(typer, node, declared) : declared;
  const overloads: Overload[] = signatures.map((signature) => ({ signature }));
  const renames = !resolved && !lowered;
  if (ts.isNewExpression(node) && renames) overloads.push(...factoriesOf(typer, type));
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(target))
    return { overloads, bindings: bindingsOf(type) };

  const receiver = typer.typeOf(target.expression);
  const owner = renames && !printsAnything(typer, node, signatures) ? structureOf(typer, receiver)?.type : undefined;
  for (const member of (owner && typer.once(renamedMembers, owner, undefined)?.get(target.name.text)) ?? []) {
    if (member.name === target.name.text) continue;
    const memberType = typeOfSymbol(typer, resolveAlias(typer.checker, member));
    overloads.push(...signaturesOf(typer, memberType, false).map((signature) => ({ signature, rename: member.name })));
  }
  const bindings = bindingsOf(receiver) ?? bindingsOf(type);
  // Where the arguments' types do not tell, an entry chooses at run time.
  const isLeftToEntry =
    overloads.length > signatures.length &&
    tagOf(typer.checker, symbolOfReference(typer, target), "entry") !== undefined &&
    typeof chooseOverload(typer, overloads, node.arguments, bindings) === "string";
  return { overloads: isLeftToEntry ? overloads.slice(0, signatures.length) : overloads, bindings };
}

/** Lowering has converted each argument, so the overload that was meant takes them as they are. */
function withoutWidening(typer: Typer, node: Invocation, signatures: readonly ts.Signature[]): readonly ts.Signature[] {
  if (signatures.length < 2) return signatures;
  const takesAsItIs = (signature: ts.Signature): boolean =>
    (node.arguments ?? []).every((argument, at) => {
      const [from, to] = [typer.typeOf(argument), parameterType(typer, signature, at)];
      return from.kind !== "primitive" || to?.kind !== "primitive" || widensInPlace(from.name, to.name);
    });
  const fitting = signatures.filter(takesAsItIs);
  return fitting.length > 0 ? fitting : signatures;
}

/** A `Printable` parameter gets the right text from any argument but a null `char[]`, so such a call keeps its name. */
function printsAnything(typer: Typer, node: ts.CallExpression, signatures: readonly ts.Signature[]): boolean {
  const last = node.arguments.length - 1;
  const argument = last < 0 ? undefined : typer.typeOf(node.arguments[last]);
  if (argument?.kind === "array" && argument.typed === "char") return false;
  return signatures.some((signature) => parameterType(typer, signature, Math.max(last, 0)) === PRINTABLE);
}

/** Static methods tagged `@javaName new` are constructors. As such, a subclass does not inherit them. */
function factoriesOf(typer: Typer, constructor: JavaType): Overload[] {
  if (constructor.kind !== "object") return [];
  const members = typer.once(renamedMembers, constructor.type, undefined)?.get("new") ?? [];
  const owners: readonly ts.Node[] = constructor.type.getSymbol()?.declarations ?? [];
  return members
    .filter((member) => member.declarations!.some(({ parent }) => owners.includes(parent)))
    .flatMap((member) =>
      signaturesOf(typer, typeOfSymbol(typer, member), false).map((signature) => ({ signature, rename: member.name })),
    );
}

/** The runtime function that may stand in for a call, with the receiver as its first parameter. */
export function helperCallee(typer: Typer, node: Invocation): Callee | undefined {
  const target = unwrap(node.expression);
  if (ts.isNewExpression(node)) {
    return typer.runtime.nameOf(symbolOfReference(typer, target)) === "String"
      ? helper(typer, "Strings", "create")
      : undefined;
  }
  if (!ts.isPropertyAccessExpression(target) || target.expression.kind === SyntaxKind.SuperKeyword) return undefined;
  const receiver = typer.typeOf(target.expression);
  const name = target.name.text;
  if (receiver.kind === "string") {
    // In a file that names no Java type, `split` and `replace` were written as JavaScript's.
    if (!typer.dialectOf(node).javaCode && propertyOf(typer, receiver, name)) return undefined;
    return helper(typer, "Strings", name) ?? helper(typer, "References", name);
  }
  if (receiver.kind === "host" || receiver.kind === "primitive" || receiver.kind === "box") return undefined;
  const standIn = helper(typer, "References", name);
  const isDeclared = receiver.kind === "union" ? symbolOfReference(typer, target) : propertyOf(typer, receiver, name);
  return standIn && (mayBeNative(typer, receiver) || !isDeclared) ? standIn : undefined;
}

/** Whether a value of this type may be a native string, which lacks Java's methods. */
function mayBeNative(typer: Typer, type: JavaType): boolean {
  if (type.kind === "variable") return type.boxes && mayBeNative(typer, boundOf(typer, type));
  if (type.kind !== "object") return type.kind === "reference";
  if (type.runtimeName !== "Comparable")
    return type.runtimeName === "CharSequence" || type.runtimeName === "Serializable";
  const [argument] = typeArgumentsOf(typer, type);
  return argument?.kind !== "box" && argument?.kind !== "object";
}

function helper(typer: Typer, namespace: Helper["namespace"], name: string): Callee | undefined {
  const member = typer.runtime
    .valueType(namespace)
    .getProperties()
    .find((symbol) => symbol.name === name);
  const signatures = member && typer.checker.getTypeOfSymbol(member).getCallSignatures();
  return signatures && { overloads: signatures.map((signature) => ({ signature })), helper: { namespace, name } };
}

function signaturesOf(typer: Typer, type: JavaType, constructs: boolean): readonly ts.Signature[] {
  const structure = type.kind === "object" || type.kind === "variable" ? structureOf(typer, type) : undefined;
  return (constructs ? structure?.type.getConstructSignatures() : structure?.type.getCallSignatures()) ?? [];
}

function superConstructor(typer: Typer, node: Invocation): Callee {
  const owner = ts.findAncestor(node, ts.isClassLike);
  const base = owner?.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0];
  const signatures = base ? signaturesOf(typer, typer.typeOf(base.expression), true) : [];
  const factories = base && !typer.dialectOf(node).resolved ? factoriesOf(typer, typer.typeOf(base.expression)) : [];
  const given = base?.typeArguments ?? [];
  const bindings = new Map(
    signatures.flatMap(({ typeParameters = [] }) =>
      typeParameters
        .slice(0, given.length)
        .map((variable, index) => [variable, typer.annotatedType(given[index])] as const),
    ),
  );
  return {
    overloads: [...signatures.map((signature) => ({ signature })), ...factories],
    bindings: bindings.size > 0 ? bindings : undefined,
  };
}

/** Members tagged `@javaName f` are overloads of `f` that need a name of their own at run time. */
function renamedMembers(typer: Typer, owner: ts.Type): Map<string, ts.Symbol[]> | undefined {
  const members = new Map<string, ts.Symbol[]>();
  for (const member of owner.getProperties()) {
    const declarations = resolveAlias(typer.checker, member).declarations ?? [];
    if (declarations.length === 0 || !typer.dialectOf(declarations[0]).javaCode) continue;
    const javaName = tagOf(typer.checker, resolveAlias(typer.checker, member), "javaName");
    if (javaName) members.set(javaName, [...(members.get(javaName) ?? []), member]);
  }
  return members;
}

import { ts } from "ts-morph";
import { isFunctionLiteral, unwrap } from "../syntax/nodes";
import { fitsAsConstant, floatLiteral } from "./constants";
import { declaredParameterType, parameterType, restIndex } from "./functions";
import {
  boxed,
  HOST_BIGINT,
  HOST_NUMBER,
  isUntyped,
  primitiveOf,
  PRIMITIVES,
  type Bindings,
  type JavaType,
} from "./javaType";
import { couldBeChar } from "./literals";
import { elementOf, iteratedBy, soleSignature } from "./structure";
import { isSubtype } from "./subtyping";
import type { Typer } from "./typer";

export interface Overload {
  readonly signature: ts.Signature;
  /** The member to call, where it is not the one the call names. */
  readonly rename?: string;
}

export interface Choice {
  readonly overload: Overload;
  /** The last argument is an array that stands for all the varargs (JLS 15.12.4.2). */
  readonly spreadsLast: boolean;
}

/** JLS 15.12.2.2 to 15.12.2.4, then two phases for what only TypeScript input has. */
const enum Phase {
  Strict,
  Loose,
  VariableArity,
  /** Host numbers narrow to int; constants and one-unit literals take the type they need. */
  Narrowing,
  /** Host numbers narrow to any primitive. */
  AnyNarrowing,
}

/** JLS 15.12.2: the most specific of the overloads that apply in the earliest phase. */
export function chooseOverload(
  typer: Typer,
  overloads: readonly Overload[],
  args: readonly ts.Expression[],
  bindings: Bindings | undefined,
  spreadsArrays = true,
): Choice | "none" | "ambiguous" {
  const slotAt = ({ overload: { signature }, spreadsLast }: Choice, index: number): JavaType =>
    spreadsLast && index === args.length - 1
      ? declaredParameterType(typer, signature.parameters[index], bindings)
      : parameterType(typer, signature, index, bindings)!;

  for (let phase = Phase.Strict; phase <= Phase.AnyNarrowing; phase++) {
    const applicable = overloads
      .flatMap((overload) => choicesByArity(typer, overload, args, phase))
      .filter((choice) => spreadsArrays || !choice.spreadsLast)
      .filter((choice) => args.every((argument, index) => accepts(typer, slotAt(choice, index), argument, phase)));
    if (applicable.length === 0) continue;
    if (applicable.length === 1) return applicable[0];

    const dependsOnUntyped = args.some(
      (argument, index) =>
        isUntyped(typer.typeOf(argument)) &&
        new Set(applicable.map((choice) => primitiveOf(slotAt(choice, index)))).size > 1,
    );
    if (dependsOnUntyped) return "ambiguous";
    const compared = Math.max(
      args.length,
      phase === Phase.VariableArity ? applicable[0].overload.signature.parameters.length : 0,
    );
    const isAsSpecific = (a: Choice, b: Choice): boolean =>
      Array.from({ length: compared }, (_, index) => [slotAt(a, index), slotAt(b, index)]).every(
        ([mine, theirs]) => !mine || !theirs || isSubtype(typer, mine, theirs),
      );
    const best = applicable.find((choice) => applicable.every((other) => isAsSpecific(choice, other)));
    return best ?? (applicable.some(({ overload }) => overload.rename) ? "ambiguous" : applicable[0]);
  }
  return "none";
}

/** The signature for a call that Java has resolved already: the best one, or else the first with as many parameters. */
export function matchOverload(
  typer: Typer,
  overloads: readonly Overload[],
  args: readonly ts.Expression[],
  bindings: Bindings | undefined,
): Choice {
  const byCount = overloads.flatMap((overload) => choicesByArity(typer, overload, args, Phase.VariableArity));
  const best = byCount.length > 1 ? chooseOverload(typer, overloads, args, bindings, false) : "none";
  if (typeof best !== "string") return best;
  // An `any` from a wildcard or a raw type is a reference.
  const keepsReferences = ({ overload }: Choice): boolean =>
    args.every(
      (argument, index) =>
        (typer.typeOf(argument).kind === "primitive") ===
        (parameterType(typer, overload.signature, index, bindings)?.kind === "primitive"),
    );
  return byCount.find(keepsReferences) ?? byCount[0] ?? { overload: overloads[0], spreadsLast: false };
}

function choicesByArity(typer: Typer, overload: Overload, args: readonly ts.Expression[], phase: Phase): Choice[] {
  const { signature } = overload;
  const rest = restIndex(signature);
  const required = signature.parameters.filter(({ valueDeclaration: node }, index) => {
    return index !== rest && !(node && ts.isParameter(node) && (node.questionToken || node.initializer));
  }).length;
  if (args.length < required && !args.some(ts.isSpreadElement)) return [];
  if (rest < 0) return args.length <= signature.parameters.length ? [{ overload, spreadsLast: false }] : [];
  if (phase >= Phase.VariableArity) return [{ overload, spreadsLast: false }];
  return passesArrayAsVarargs(typer, signature, args) ? [{ overload, spreadsLast: true }] : [];
}

/** JLS 15.12.4.2: an array of the varargs' element type is the varargs, not one of them. */
export function passesArrayAsVarargs(typer: Typer, signature: ts.Signature, args: readonly ts.Expression[]): boolean {
  const rest = restIndex(signature);
  if (rest < 0 || args.length !== rest + 1) return false;
  const argument = typer.typeOf(args[rest]);
  if (argument.kind !== "array") return false;
  const slot = parameterType(typer, signature, rest)!;
  if (slot.kind === "host" || slot.kind === "union") return false;
  const element = elementOf(typer, argument);
  if (element.kind === "primitive" || slot.kind === "primitive") {
    return element.kind === slot.kind
      ? primitiveOf(element) === primitiveOf(slot)
      : element.kind === "host" && slot.kind === "primitive";
  }
  return (
    isSubtype(typer, element, slot) || (element.kind === "host" && ts.isArrayLiteralExpression(unwrap(args[rest])))
  );
}

function accepts(typer: Typer, slot: JavaType, argument: ts.Expression, phase: Phase): boolean {
  const node = unwrap(argument);
  // JLS 15.25.3: each arm of a reference conditional goes into the slot by itself.
  if (ts.isConditionalExpression(node) && typer.typeOf(node).kind === "union") {
    return [node.whenTrue, node.whenFalse].every((arm) => accepts(typer, slot, arm, phase));
  }
  if (slot.kind === "union") return slot.members.some((member) => accepts(typer, member, argument, phase));
  if (isFunctionLiteral(node)) return isUntyped(slot) || slot.kind === "variable" || soleSignature(slot) !== undefined;
  if (ts.isArrayLiteralExpression(node) && slot.kind === "array") {
    const elementPhase = phase === Phase.Strict ? phase : Phase.Narrowing;
    return node.elements.every((element, index) =>
      accepts(typer, elementOf(typer, slot, index), element, elementPhase),
    );
  }
  let type = typer.typeOf(argument);
  if (ts.isSpreadElement(node)) type = iteratedBy(typer, typer.typeOf(node.expression)) ?? type;
  if (isUntyped(type)) return true;
  if (type.kind === "array" && slot.kind === "array" && type.typed && !slot.typed) {
    // A typed array that is spread over varargs.
    return (
      ts.isCallOrNewExpression(argument.parent) &&
      phase < Phase.VariableArity &&
      primitiveOf(elementOf(typer, slot)) === type.typed
    );
  }
  if (isSubtype(typer, type, slot)) return true;

  const primitive = primitiveOf(slot);
  if (type === HOST_NUMBER || type === HOST_BIGINT) {
    if (slot.kind === "variable") return phase >= Phase.Loose;
    const own = type === HOST_NUMBER ? "double" : "long";
    if (primitive === own) return slot.kind === "primitive" || phase >= Phase.Loose;
    if (phase === Phase.Narrowing) return primitive === "int";
    // Accepting a reference here leads to a diagnostic that names the remedy.
    return (
      phase === Phase.AnyNarrowing &&
      (slot.kind === "reference" || (primitive !== undefined && primitive !== "boolean"))
    );
  }
  if (phase === Phase.Strict) return false;
  if (type.kind === "primitive" && isSubtype(typer, boxed(type), slot)) return true;
  if (type.kind === "box" && isSubtype(typer, PRIMITIVES[type.name], slot)) return true;
  if (phase < Phase.Narrowing || !primitive) return false;
  if (couldBeChar(node) && (primitive === "char" || isSubtype(typer, PRIMITIVES.char, slot))) return true;
  return fitsAsConstant(typer, node, primitive) || (primitive === "float" && floatLiteral(typer, node) !== undefined);
}

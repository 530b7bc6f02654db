// JLS 15.12.2.5 and 18.5.4.
import { capture } from "../relations/capture";
import { functionalMethod, functionalPart, functionalTarget } from "../relations/functional";
import { boundsOf, signatureIn } from "../relations/signatures";
import { substitute } from "../relations/substitution";
import { isSameType, isSubtype } from "../relations/subtyping";
import { isSubclass } from "../relations/supertypes";
import { type Type, VOID } from "../types";
import { Bounds } from "./bounds";
import { leavesOf, type Operand } from "./operands";
import { type Choice, parameterAt } from "./overloads";
import { exactSignature } from "./references";

/** What only a missing class could tell makes it false. */
export function isMoreSpecific(first: Choice, second: Choice): boolean {
  const { isVarargs, request } = first;
  const { typeParameters, parameters } = second.signature;
  const bounds = new Bounds();
  const variables = bounds.declare(typeParameters, boundsOf(second.signature));
  const count = Math.max(request.args.length, parameters.length, first.signature.parameters.length);
  for (let index = 0; index < count; index++) {
    const own = parameterAt(first.signature.parameters, index, isVarargs);
    const other = substitute(parameterAt(parameters, index, isVarargs), typeParameters, variables);
    if (!isBetterFor(request.args[index], own, other, bounds)) return false;
  }
  return !bounds.doubted;
}

function isBetterFor(arg: Operand | undefined, own: Type, other: Type, bounds: Bounds): boolean {
  const [a, b] = [functionalPart(own), functionalPart(other)];
  const areUnrelated = a && b && !isSubclass(a.symbol, b.symbol) && !isSubclass(b.symbol, a.symbol);
  const functions = arg && areUnrelated ? leavesOf(arg) : [];
  const isKnown = (one: Operand): boolean =>
    one.kind === "lambda" ? one.explicit !== undefined : one.kind === "reference" && one.isExact;
  if (functions.length === 0 || !functions.every(isKnown)) return isSubtype(own, other, bounds);
  const { result } = signatureIn(capture(a!), functionalMethod(a!.symbol)!);
  const rival = functionalTarget(b!)!;
  const { parameters } = functionalTarget(a!)!;
  if (!parameters.every((type, index) => isSameType(type, rival.parameters[index], bounds))) return false;
  return (
    rival.result === VOID ||
    (result !== VOID && functions.every((one) => isBetterResult(one, result, rival.result, bounds)))
  );
}

function isBetterResult(operand: Operand, own: Type, other: Type, bounds: Bounds): boolean {
  const isPrimitive = (type: Type): boolean => type.kind === "primitive";
  const differInKind = isPrimitive(own) !== isPrimitive(other);
  if (operand.kind === "reference") {
    return differInKind
      ? isPrimitive(exactSignature(operand).result) === isPrimitive(own)
      : isSubtype(own, other, bounds);
  }
  const results = operand.kind === "lambda" ? operand.explicit!.results.flatMap(leavesOf) : [];
  if (results.length === 0) return isSubtype(own, other, bounds);
  return results.every((result) =>
    differInKind
      ? (result.kind === "standalone" && isPrimitive(result.type)) === isPrimitive(own)
      : isBetterFor(result, own, other, bounds),
  );
}

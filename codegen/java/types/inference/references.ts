// JLS 15.13.1, 15.13.2 and 18.2.1, for a method reference.
import { enclosingInstanceFor } from "../attribution/instances";
import { invalid, needs, wrongType } from "../problems";
import { capture } from "../relations/capture";
import { isCompatible } from "../relations/conversions";
import { functionalTarget } from "../relations/functional";
import { signatureIn } from "../relations/signatures";
import { erasure, isRaw, substitute } from "../relations/substitution";
import { isSubtype } from "../relations/subtyping";
import { asSuper, missingSupertypeOf } from "../relations/supertypes";
import type { FunctionalTarget, Signature } from "../resolved";
import type { MethodSymbol } from "../symbols";
import { INT, isReference, type Type, typeText, VOID } from "../types";
import { Bounds } from "./bounds";
import { bind } from "./constraints";
import type { Inference } from "./inference";
import { invoke, specialResult } from "./invocation";
import { mayBeFunctional, notFunctional, recordTarget } from "./lambdas";
import { type ReferenceOperand, standalone } from "./operands";
import { type Choice, chooseOverload, type Outcome } from "./overloads";

/** The types of an exact reference's method, with the receiver first if it is unbound. */
export function exactSignature({
  site,
  isTypeName,
  candidates: [method],
  typeArguments = [],
}: ReferenceOperand): Signature {
  if (!method) return { parameters: [INT], result: site, thrown: [] };
  const signature = signatureIn(capture(site), method);
  const given = (type: Type): Type => substitute(type, signature.typeParameters, typeArguments);
  const parameters = signature.parameters.map(given);
  if (isTypeName && !method.isStatic && !method.isConstructor) parameters.unshift(site);
  return {
    parameters,
    result: specialResult(method, site) ?? given(signature.result),
    thrown: signature.thrown.map(given),
  };
}

const isUnbound = ({ isTypeName }: ReferenceOperand, method: MethodSymbol | undefined): boolean =>
  isTypeName && method !== undefined && !method.isStatic && !method.isConstructor;

function exactFits(operand: ReferenceOperand, functional: FunctionalTarget, bounds: Bounds): boolean {
  const { parameters, result } = exactSignature(operand);
  if (parameters.length !== functional.parameters.length) return false;
  const takes = (type: Type, index: number): boolean =>
    isCompatible(
      type,
      parameters[index],
      index === 0 && isUnbound(operand, operand.candidates[0]) ? "strict" : "loose",
      bounds,
    );
  return (
    functional.parameters.every(takes) &&
    (functional.result === VOID || isCompatible(capture(result), functional.result, "assignment", bounds))
  );
}

export function referenceFits(operand: ReferenceOperand, target: Type, bounds: Bounds): boolean {
  const functional = functionalTarget(target);
  if (!functional) return mayBeFunctional(target, bounds);
  if (operand.isExact) return exactFits(operand, functional, bounds);
  const missing = missingSupertypeOf(operand.site);
  if (missing) bounds.doubt(missing, functional.result, functional.result);
  // JLS 15.12.2.1. A reference without candidates gets its own message.
  const accepts = (method: MethodSymbol): boolean => {
    const count = functional.parameters.length - Number(isUnbound(operand, method));
    return method.isVarargs ? count >= method.parameters.length - 1 : count === method.parameters.length;
  };
  return missing !== undefined || operand.candidates.length === 0 || operand.candidates.some(accepts);
}

export function bindReference(operand: ReferenceOperand, target: Type, inference: Inference): void {
  const { node, site } = operand;
  const { bounds } = inference;
  if (bounds.isVariable(target)) {
    inference.postpone({
      inputs: [target],
      output: undefined,
      run: (later) => bindReference(operand, later.bounds.instantiate(target), later),
    });
    return;
  }
  const functional = functionalTarget(target);
  if (!functional) return void (node.type = notFunctional(node, target));
  recordTarget(node, functional, target, inference);
  if (site.kind === "error") {
    bounds.doubt(site.isClass ? needs(node, site, `\`${node.name}\``) : site, functional.result, functional.result);
  } else if (operand.isExact) bindExact(operand, functional, inference);
  else {
    const run = (current: Inference): void => bindInexact(operand, functional, current);
    const waits = functional.parameters.some((type) => bounds.variablesIn(type).length > 0);
    if (waits) inference.postpone({ inputs: functional.parameters, output: functional.result, run });
    else run(inference);
  }
}

function refuse(
  { node, site }: ReferenceOperand,
  { parameters, result, type }: FunctionalTarget,
  bounds: Bounds,
): void {
  const types = [site, ...parameters.map((parameter) => bounds.instantiate(parameter))];
  const error = wrongType(
    node,
    types,
    `cannot find a method \`${node.name}\` of ${typeText(site)} that matches ${typeText(bounds.instantiate(type))}`,
  );
  bounds.doubt(error, result, result);
}

function bindExact(operand: ReferenceOperand, functional: FunctionalTarget, inference: Inference): void {
  const [method] = operand.candidates;
  if (!exactFits(operand, functional, inference.bounds)) return refuse(operand, functional, inference.bounds);
  recordKind(operand, method);
  if (!method) return;
  const { parameters, result, thrown } = exactSignature(operand);
  const own = parameters.slice(Number(isUnbound(operand, method)));
  operand.node.invocation = {
    method,
    parameters: own,
    result,
    thrown,
    typeArguments: operand.typeArguments ?? [],
    isVarargs: false,
  };
}

function recordKind(operand: ReferenceOperand, method: MethodSymbol | undefined): void {
  const { node, isTypeName, scope } = operand;
  if (!method) node.referenceKind = "array";
  else if (method.isConstructor) {
    node.referenceKind = "constructor";
    node.outerInstance = enclosingInstanceFor(method.owner, scope, node);
  } else node.referenceKind = method.isStatic ? "static" : isTypeName ? "unbound" : "bound";
  if (method?.isStatic && !isTypeName) invalid(node, `the static method \`${node.name}\` needs its class's name here`);
}

function bindInexact(operand: ReferenceOperand, functional: FunctionalTarget, inference: Inference): void {
  const { node } = operand;
  const { bounds } = inference;
  const outcome = search(
    operand,
    functional.parameters.map((type) => bounds.instantiate(type)),
  );
  if (outcome.kind === "doubt")
    return bounds.doubt(
      needs(node, outcome.error, `which \`${node.name}\` is meant`),
      functional.result,
      functional.result,
    );
  if (outcome.kind === "ambiguous")
    return bounds.doubt(
      invalid(node, `the reference to \`${node.name}\` is ambiguous`, "Write a lambda."),
      functional.result,
      functional.result,
    );
  if (outcome.kind === "none") return refuse(operand, functional, bounds);
  recordKind(operand, outcome.method);
  const result = invoke(outcome, undefined, (invocation) => (node.invocation = invocation));
  if (functional.result !== VOID) bind(result, bounds.instantiate(functional.result), inference, node);
  else if (result.kind === "call") result.inference.solve();
}

/** JLS 15.13.1: after a type's name, one search passes all parameters, and another takes the first as the receiver. */
function search(operand: ReferenceOperand, parameters: readonly Type[]): Outcome {
  const { node, site, isTypeName, candidates, typeArguments, diamond } = operand;
  const choose = (receiver: Type, types: readonly Type[]): Outcome =>
    chooseOverload({
      site: capture(receiver),
      candidates,
      typeArguments,
      diamond,
      args: types.map((type) => standalone(capture(type))),
      missing: missingSupertypeOf(site),
    });
  const first = choose(site, parameters);
  if (!isTypeName || node.name === "new") return first;
  const [receiver, ...rest] = parameters;
  const hasReceiver =
    receiver !== undefined && isReference(receiver) && isSubtype(receiver, erasure(site), new Bounds());
  const parameterized =
    hasReceiver && isRaw(site) && site.kind === "class" ? asSuper(capture(receiver), site.symbol) : undefined;
  const second: Outcome = hasReceiver ? choose(parameterized ?? site, rest) : { kind: "none" };
  const is = (outcome: Outcome, isStatic: boolean): outcome is Choice =>
    outcome.kind === "choice" && outcome.method.isStatic === isStatic;
  if (is(first, true)) return is(second, false) ? { kind: "ambiguous", methods: [first.method, second.method] } : first;
  if (is(second, false)) return second;
  return [first, second].find(({ kind }) => kind === "doubt" || kind === "ambiguous") ?? { kind: "none" };
}

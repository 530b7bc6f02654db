// JLS 15.27.3 and 18.2.1, for a lambda.
import { isStatementExpression } from "../../syntax/parseStatements";
import type { Lambda, MethodReference } from "../../syntax/tree";
import { settle } from "../attribution/expressions";
import { typeLambdaBody } from "../attribution/lambdaBodies";
import { shapeOf } from "../checks/completion";
import { invalid, needs, wrongType } from "../problems";
import { hasWildcards } from "../relations/capture";
import { functionalPart, functionalTarget } from "../relations/functional";
import { mapSignature } from "../relations/signatures";
import { isSameType, isSubtype } from "../relations/subtyping";
import { missingSupertypeOf } from "../relations/supertypes";
import type { FunctionalTarget } from "../resolved";
import { type ClassType, classType, ERROR, type ErrorType, type Type, typeText, VOID } from "../types";
import { Bounds } from "./bounds";
import { assign, bind, fits } from "./constraints";
import type { Inference } from "./inference";
import type { LambdaOperand } from "./operands";

/** JLS 18.5.3: written parameter types give a wildcard its argument. */
function targetOf({ explicit }: LambdaOperand, target: Type): FunctionalTarget | undefined {
  const part = functionalPart(target);
  if (!part || !explicit?.parameters.length || !hasWildcards(part)) return functionalTarget(target);
  const bounds = new Bounds();
  const { symbol } = part;
  const variables = bounds.declare(
    symbol.typeParameters,
    symbol.typeParameters.map(({ upper }) => upper),
  );
  functionalTarget(classType(symbol, variables))!.parameters.forEach((type, index) =>
    isSameType(type, explicit.parameters[index] ?? type, bounds),
  );
  const args = part.args.map((arg, index) => (arg.kind === "wildcard" && bounds.of(variables[index]).equal[0]) || arg);
  return functionalTarget(classType(symbol, args));
}

/** JLS 15.12.2.1. */
function hasShape({ body, parameters }: Lambda, { result, parameters: types }: FunctionalTarget): boolean {
  if (parameters.length !== types.length) return false;
  if (body.kind !== "Block") return result !== VOID || isStatementExpression(body);
  return result === VOID ? shapeOf(body).isVoidCompatible : shapeOf(body).isValueCompatible;
}

function parametersFit(
  { explicit }: LambdaOperand,
  functional: FunctionalTarget,
  target: Type,
  bounds: Bounds,
): boolean {
  if (!explicit?.parameters.length) return true;
  const areSame = explicit.parameters.every((type, index) => isSameType(type, functional.parameters[index], bounds));
  return areSame && isSubtype(functional.type, functionalPart(target)!, bounds);
}

/** A missing class may be any functional interface. */
export function mayBeFunctional(target: Type, bounds: Bounds): boolean {
  const missing = missingSupertypeOf(target);
  if (missing) bounds.doubt(missing, target, target);
  return missing !== undefined;
}

export function lambdaFits(operand: LambdaOperand, target: Type, bounds: Bounds): boolean {
  const functional = targetOf(operand, target);
  if (!functional) return mayBeFunctional(target, bounds);
  if (!hasShape(operand.node, functional) || !parametersFit(operand, functional, target, bounds)) return false;
  const results = functional.result === VOID ? undefined : operand.explicit?.results;
  return results?.every((result) => fits(result, functional.result, "assignment", bounds)) ?? true;
}

export function notFunctional(node: Lambda | MethodReference, target: Type): ErrorType {
  if (target.kind === "error") return target.isClass ? needs(node, target, "this function's type") : target;
  return wrongType(
    node,
    [target],
    `a function cannot be converted to ${typeText(target)}, which is no functional interface`,
  );
}

export function recordTarget(
  node: Lambda | MethodReference,
  functional: FunctionalTarget,
  target: Type,
  inference: Inference,
): void {
  inference.whenSolved((solved) => {
    const type = solved.instantiate(functional.type) as ClassType;
    node.functional = { ...mapSignature(functional, solved.valueFor), type, method: functional.method };
    node.type = target.kind === "intersection" ? solved.instantiate(target) : type;
  });
}

export function bindLambda(operand: LambdaOperand, target: Type, inference: Inference): void {
  const { node, explicit, scope } = operand;
  if (inference.bounds.isVariable(target)) {
    inference.postpone({
      inputs: [target],
      output: undefined,
      run: (later) => bindLambda(operand, later.bounds.instantiate(target), later),
    });
    return;
  }
  const functional = targetOf(operand, target);
  if (!functional) return abandon(operand, notFunctional(node, target));
  if (!hasShape(node, functional) || !parametersFit(operand, functional, target, inference.bounds)) {
    return abandon(
      operand,
      invalid(node, `this lambda does not match \`${functional.method.name}\` of ${typeText(target)}`),
    );
  }
  recordTarget(node, functional, target, inference);
  const run = (current: Inference): void => {
    const parameters = functional.parameters.map((type) => current.bounds.instantiate(type));
    for (const result of explicit?.results ?? typeLambdaBody(node, parameters, scope)) {
      if (functional.result === VOID) settle(result);
      else bind(result, current.bounds.instantiate(functional.result), current);
    }
  };
  const waits = !explicit && functional.parameters.some((type) => inference.bounds.variablesIn(type).length > 0);
  if (waits) inference.postpone({ inputs: functional.parameters, output: functional.result, run });
  else run(inference);
}

/** Types the body as far as that is possible without a target. */
function abandon({ node, explicit, scope }: LambdaOperand, error: ErrorType): void {
  node.type = error;
  for (const result of explicit?.results ??
    typeLambdaBody(
      node,
      node.parameters.map(() => error),
      scope,
    )) {
    if (result.kind !== "standalone") assign(result, ERROR);
  }
}

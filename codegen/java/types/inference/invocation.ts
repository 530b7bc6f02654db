// JLS 15.12.2.6 and 18.5.2: the types of the method that was chosen.
import type { Expression } from "../../syntax/tree";
import { capture } from "../relations/capture";
import { isReifiable, isUnchecked } from "../relations/conversions";
import { boundsOf, mapSignature } from "../relations/signatures";
import { erasure, substitute, upperBound } from "../relations/substitution";
import type { Invocation } from "../resolved";
import type { MethodSymbol } from "../symbols";
import { classType, type Type, type TypeVariable, wildcard } from "../types";
import { ARRAY_CLONE, CLASS, OBJECT } from "../wellKnown";
import { bind } from "./constraints";
import { Inference } from "./inference";
import { type GenericCall, leavesOf, type Operand, type Standalone, standalone } from "./operands";
import { type Choice, parameterAt, passedAs } from "./overloads";

/** The results that no declaration states. */
export function specialResult(method: MethodSymbol, site: Type): Type | undefined {
  if (method.isConstructor) return site;
  if (method === ARRAY_CLONE) return upperBound(site);
  const isGetClass = method.owner === OBJECT.symbol && method.name === "getClass";
  return isGetClass ? classType(CLASS.symbol, [wildcard("extends", erasure(site))]) : undefined;
}

/** Binds the arguments. `record` is called, and `node` typed, once the type arguments are inferred. */
export function invoke(
  choice: Choice,
  node: Expression | undefined,
  record: (invocation: Invocation) => void,
): Standalone | GenericCall {
  const { request, method, signature, isVarargs } = choice;
  const inference = new Inference();
  const { bounds } = inference;
  const variables = bounds.declare(signature.typeParameters, boundsOf(signature));
  const open = mapSignature(signature, (variable) => substitute(variable, signature.typeParameters, variables));
  for (const type of open.thrown) if (bounds.isVariable(type)) bounds.of(type as TypeVariable).isThrown = true;
  let isErased = false;
  request.args.forEach((arg, index) => {
    const parameter = parameterAt(open.parameters, index, isVarargs);
    const { uncheckedCount } = bounds;
    bind(passedAs(arg, parameter, bounds), parameter, inference);
    const isRawFor = (leaf: Operand): boolean =>
      (leaf.kind === "standalone" || leaf.kind === "call") &&
      (bounds.uncheckedCount > uncheckedCount || (isUnchecked(leaf.type, parameter) && !isReifiable(parameter)));
    isErased ||= leavesOf(arg).some(isRawFor);
  });
  const result = (!method.isConstructor && specialResult(method, request.site)) || open.result;
  // After an unchecked conversion the target has no say. javac erases the inferred result, and the JLS the declared.
  const keepsArguments = !isErased || (method.isConstructor && !request.diamond);
  let type: Type = result;
  inference.whenSolved((solved) => {
    const types = mapSignature({ ...open, result }, solved.valueFor);
    const inferred = variables.slice(request.diamond?.typeParameters.length).map(solved.valueFor);
    const typeArguments = (method.typeParameters.length > 0 && request.typeArguments) || inferred;
    const final = keepsArguments ? types.result : erasure(types.result);
    type = capture(final);
    if (node) node.type = type;
    record({ parameters: types.parameters, result: final, thrown: types.thrown, method, typeArguments, isVarargs });
  });
  if (!isErased && bounds.variablesIn(result).length > 0) return { kind: "call", node, type: result, inference };
  inference.solve();
  return standalone(node?.type ?? type, node);
}

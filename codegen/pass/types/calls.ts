import { SyntaxKind, ts } from "ts-morph";
import { isFunctionLiteral, outermost, unwrap } from "../syntax/nodes";
import { declaredCallee, helperCallee, type Callee, type Helper, type Invocation } from "./callees";
import { oneOf, unionOf } from "./classify";
import { computesTypes } from "./deferred";
import { parameterCount, parameterType, restIndex, resultType } from "./functions";
import { Inference } from "./inference";
import {
  alternativesOf,
  ANY,
  isContainer,
  isPrimitiveOrBox,
  PRIMITIVES,
  withoutNull,
  type Bindings,
  type JavaType,
} from "./javaType";
import { libraryCall } from "./libraryCalls";
import { typeOfMember } from "./members";
import { chooseOverload, matchOverload, passesArrayAsVarargs, type Choice } from "./overloads";
import { slotsByPosition } from "./positions";
import { declaredSlotOf } from "./slots";
import { bindingsOf, propertyOf, rawTypeArguments, soleSignature, typeArgumentsOf } from "./structure";
import type { Typer } from "./typer";
import { javaTypeWithin } from "./untyped";

/** A call, resolved as Java would. */
export interface Call {
  /** The slot of each argument. A helper's receiver has none. */
  readonly slots: readonly (JavaType | undefined)[];
  /** Lazy, because the result of a lambda that is passed depends on `slots`. */
  result(): JavaType;
  readonly signature?: ts.Signature;
  readonly rename?: string;
  readonly helper?: Helper;
  readonly spreadsLast?: boolean;
  /** `string.length()` and `array.clone()`, which JavaScript spells differently. */
  readonly intrinsic?: "length" | "clone";
  readonly failure?: "none" | "ambiguous";
}

/** JLS 15.12, 15.9. Callers go through `Typer.callOf`. */
export function resolveCall(typer: Typer, node: Invocation): Call {
  if (node.expression.kind === SyntaxKind.ImportKeyword) return { slots: [], result: () => typer.checkedType(node) };
  const args = node.arguments ?? [];
  const target = unwrap(node.expression);
  const method = ts.isCallExpression(node) && ts.isPropertyAccessExpression(target) ? target : undefined;
  const receiver = method && typer.typeOf(method.expression);
  if (method && receiver && args.length === 0) {
    const name = method.name.text;
    if (receiver.kind === "string" && name === "length")
      return { slots: [], result: () => PRIMITIVES.int, intrinsic: name };
    if (receiver.kind === "array" && name === "clone")
      return { slots: [], result: () => withoutNull(receiver), intrinsic: name };
  }

  const { resolved } = typer.dialectOf(node);
  const choose = (
    { overloads, bindings }: Callee,
    given: readonly ts.Expression[],
  ): ReturnType<typeof chooseOverload> =>
    (resolved ? matchOverload : chooseOverload)(typer, overloads, given, bindings);
  const standIn = helperCallee(typer, node);
  if (standIn) {
    const allArguments = method ? [method.expression, ...args] : args;
    const choice = choose(standIn, allArguments);
    if (typeof choice !== "string") {
      const call = instantiate(typer, node, standIn, choice, allArguments);
      const slots = method ? call.slots.slice(1) : call.slots;
      return { ...call, slots, helper: standIn.helper };
    }
    // JavaScript's method of that name stays usable with arguments that Java's does not take.
    if (!method || !propertyOf(typer, receiver!, method.name.text))
      return { slots: [], result: () => ANY, failure: choice };
  }

  const special = libraryCall(typer, node) ?? unionCall(typer, node);
  if (special) return special;
  const callee = declaredCallee(typer, node);
  const { overloads } = callee;
  const declaration =
    overloads[0]?.signature.declaration ?? (typer.typeOf(target) as { type?: ts.Type }).type?.symbol?.valueDeclaration;
  const isJava = overloads.length > 0 && declaration !== undefined && typer.dialectOf(declaration).javaCode;
  if (overloads.length === 1 && (isJava || !overloads[0].signature.typeParameters)) {
    const spreadsLast = isJava && !resolved && passesArrayAsVarargs(typer, overloads[0].signature, args);
    return instantiate(typer, node, callee, { overload: overloads[0], spreadsLast }, args);
  }
  if (!isJava) return hostCall(typer, node, callee);
  const choice = choose(callee, args);
  if (typeof choice !== "string") return instantiate(typer, node, callee, choice, args);
  const hasJavaArgument = args.some((argument) => isPrimitiveOrBox(typer.typeOf(argument)));
  const mustResolve = choice === "ambiguous" || hasJavaArgument || overloads.some(({ rename }) => rename);
  return mustResolve ? { slots: [], result: () => ANY, failure: choice } : hostCall(typer, node, callee);
}

/** A call of one of several functions, such as a method of `int[] | long[]`. */
function unionCall(typer: Typer, node: Invocation): Call | undefined {
  const target = unwrap(node.expression);
  const receiver = ts.isPropertyAccessExpression(target) ? typer.typeOf(target.expression) : undefined;
  const callees =
    receiver?.kind === "union"
      ? receiver.members.map((owner) => typeOfMember(typer, owner, (target as ts.PropertyAccessExpression).name.text))
      : alternativesOf(target.kind === SyntaxKind.SuperKeyword ? undefined : typer.typeOf(target));
  const functions = callees.flatMap((callee) => (callee && soleSignature(callee)) ?? []);
  if (functions.length < 2 || functions.some(({ signature }) => signature.typeParameters)) return undefined;
  const slots = functions.map(({ signature, bindings }) =>
    slotsOf(typer, signature, node.arguments ?? [], () => bindings),
  );
  return {
    slots: slots[0].map((_, index) => oneOf(slots.flatMap((each) => each[index] ?? []))),
    result: () => unionOf(functions.map(({ signature, bindings }) => resultType(typer, signature, bindings))),
  };
}

function slotsOf(
  typer: Typer,
  signature: ts.Signature,
  args: readonly ts.Expression[],
  bindingsFor: (argument: ts.Expression) => Bindings | undefined,
): Call["slots"] {
  return slotsByPosition(typer, args, parameterCount(typer, signature), (position, argument) =>
    parameterType(typer, signature, position, bindingsFor(argument)),
  );
}

/** A generic or overloaded function of JavaScript's: the checker resolves it, and nothing is boxed unasked. */
function hostCall(typer: Typer, node: Invocation, callee: Callee): Call {
  const args = node.arguments ?? [];
  const signature = typer.typeOf(node.expression) === ANY ? undefined : typer.checker.getResolvedSignature(node);
  if (!signature) return { slots: args.map(() => ANY), result: () => ANY };
  const context = declaredSlotOf(typer, outermost(node));
  const knowsBetter =
    callee.bindings ||
    node.typeArguments ||
    (context && mentionsJavaType(typer, context)) ||
    args.some((argument) => hidesFromChecker(typer, argument));
  // Where a value still needs its conversion, the checker finds that no overload applies, and gives any one.
  const choice =
    callee.overloads.length > 1 && (knowsBetter || takesBoxes(typer, node)) && !isAccepted(typer, signature, args)
      ? chooseOverload(typer, callee.overloads, args, callee.bindings, false)
      : "none";
  const overload =
    typeof choice === "string"
      ? callee.overloads.find((each) => each.signature.declaration === signature.declaration)
      : choice.overload;
  if (!overload || !(knowsBetter || choice !== "none")) return checkedCall(typer, signature, args);
  return instantiate(typer, node, callee, { overload, spreadsLast: false }, args);
}

function isShapedBySlot(argument: ts.Expression): boolean {
  const node = unwrap(argument);
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || isFunctionLiteral(node);
}

function checkedCall(typer: Typer, signature: ts.Signature, args: readonly ts.Expression[]): Call {
  const slots = slotsOf(typer, signature, args, () => undefined);
  return { signature, slots, result: () => resultType(typer, signature) };
}

/** Whether the checker does not see which Java types a container holds. */
function hidesFromChecker(typer: Typer, argument: ts.Expression): boolean {
  const node = unwrap(argument);
  if (isShapedBySlot(node)) return false;
  const type = typer.typeOf(node);
  return (type.kind === "array" && type.typed !== undefined) || bindingsOf(type) !== undefined;
}

function takesBoxes(typer: Typer, { expression }: Invocation): boolean {
  return ts.isPropertyAccessExpression(expression) && mentionsJavaType(typer, typer.typeOf(expression.expression));
}

function isAccepted(typer: Typer, signature: ts.Signature, args: readonly ts.Expression[]): boolean {
  const { checker } = typer;
  return args.every((argument, index) => {
    if (ts.isSpreadElement(argument)) return true;
    const parameter = signature.getTypeParameterAtPosition(index);
    // To the checker, `[5]` is itself an `Object`, and so it picks the wrong `concat`.
    const isMisjudged = ts.isArrayLiteralExpression(unwrap(argument));
    return !isMisjudged && checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), parameter);
  });
}

function mentionsJavaType(typer: Typer, type: JavaType): boolean {
  if (!isContainer(type) || (type.kind === "array" && type.typed)) return false;
  const isRuntimes = (argument: JavaType): boolean => argument.kind === "object" && argument.runtimeName !== undefined;
  return javaTypeWithin(typer, type) !== undefined || typeArgumentsOf(typer, type).some(isRuntimes);
}

function instantiate(
  typer: Typer,
  node: Invocation,
  callee: Callee,
  choice: Choice,
  args: readonly ts.Expression[],
): Call {
  const { signature, rename } = choice.overload;
  const { spreadsLast } = choice;
  const call = (slotBindings: (argument: ts.Expression) => Bindings | undefined, result: () => JavaType): Call => {
    return { signature, rename, spreadsLast, slots: slotsOf(typer, signature, args, slotBindings), result };
  };
  const variables = signature.typeParameters;
  if (!variables || node.expression.kind === SyntaxKind.SuperKeyword) {
    return call(
      () => callee.bindings,
      () => resultType(typer, signature, callee.bindings),
    );
  }

  const isComputed =
    !rename && !callee.helper && !typer.dialectOf(node).converted && typer.once(computesTypes, signature, false);
  const checked = isComputed && !callee.bindings && typer.checker.getResolvedSignature(node);
  if (checked) return checkedCall(typer, checked, args);

  const inference = new Inference(typer, variables, callee.bindings);
  const patternAt = (index: number): ts.Type | undefined => {
    const rest = restIndex(signature);
    const isRest = rest >= 0 && index >= rest;
    const parameter = signature.parameters[isRest ? rest : index];
    const type = parameter && typer.checker.getTypeOfSymbol(parameter);
    return isRest && !spreadsLast && !ts.isSpreadElement(args[index]) ? rawTypeArguments(typer, type)[0] : type;
  };
  if (node.typeArguments) {
    node.typeArguments.forEach((type, index) => inference.fixed.set(variables[index], typer.annotatedType(type)));
  } else {
    const context = declaredSlotOf(typer, outermost(node));
    const returned = signature.getReturnType();
    const shapesLiteral = context !== undefined && isContainer(context) && args.some(isShapedBySlot);
    if (context && (!returned.isTypeParameter() || shapesLiteral)) inference.match(returned, context);
    args.forEach((argument, index) => {
      const pattern = patternAt(index);
      if (pattern) inference.fromArgument(pattern, ts.isSpreadElement(argument) ? argument.expression : argument);
    });
  }
  const { bindings } = inference;
  const fixed = new Map(inference.fixed);
  return call(
    (argument) => (isFunctionLiteral(unwrap(argument)) ? bindings : fixed),
    () => {
      args.map(unwrap).forEach((argument, index) => {
        const pattern = isFunctionLiteral(argument) && !node.typeArguments && patternAt(index);
        if (pattern) inference.fromLambda(pattern, argument as ts.ArrowFunction);
      });
      return resultType(typer, signature, inference.bindings);
    },
  );
}

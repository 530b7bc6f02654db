import { SyntaxKind, ts } from "ts-morph";
import { isFunctionLiteral, outermost, unwrap } from "../syntax/nodes";
import { declaredCallee, helperCallee, type Callee, type Helper, type Invocation } from "./callees";
import { parameterType, restIndex, resultType } from "./functions";
import { Inference } from "./inference";
import { ANY, isPrimitiveOrBox, PRIMITIVES, withoutNull, type Bindings, type JavaType } from "./javaType";
import { chooseOverload, matchOverload, passesArrayAsVarargs, type Choice } from "./overloads";
import { declaredSlotOf } from "./slots";
import { propertyOf, rawTypeArguments, typeArgumentsOf } from "./structure";
import type { Typer } from "./typer";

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

/** A generic or overloaded function of JavaScript's: the checker resolves it, and nothing is boxed unasked. */
function hostCall(typer: Typer, node: Invocation, callee: Callee): Call {
  const args = node.arguments ?? [];
  const signature = typer.typeOf(node.expression) === ANY ? undefined : typer.checker.getResolvedSignature(node);
  if (!signature) return { slots: args.map(() => ANY), result: () => ANY };
  const overload = callee.overloads.find((each) => each.signature.declaration === signature.declaration);
  const context = declaredSlotOf(typer, outermost(node));
  const knowsBetter = callee.bindings || node.typeArguments || (context && mentionsJavaType(typer, context));
  if (overload && knowsBetter) return instantiate(typer, node, callee, { overload, spreadsLast: false }, args);
  return {
    signature,
    slots: args.map((_, index) => parameterType(typer, signature, index)),
    result: () => resultType(typer, signature),
  };
}

function mentionsJavaType(typer: Typer, type: JavaType, depth = 0): boolean {
  if (type.kind === "array" && type.typed) return depth > 0;
  return typeArgumentsOf(typer, type).some(
    (argument) =>
      argument.kind === "box" ||
      argument.kind === "reference" ||
      (argument.kind === "primitive" && argument.name !== "boolean") ||
      (argument.kind === "object" && argument.runtimeName !== undefined) ||
      (depth < 2 && mentionsJavaType(typer, argument, depth + 1)),
  );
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
    const slots = args.map((argument, index) => parameterType(typer, signature, index, slotBindings(argument)));
    return { signature, rename, spreadsLast, slots, result };
  };
  const variables = signature.typeParameters;
  if (!variables || node.expression.kind === SyntaxKind.SuperKeyword) {
    return call(
      () => callee.bindings,
      () => resultType(typer, signature, callee.bindings),
    );
  }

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
    if (context && typer.classify(returned).kind !== "variable") inference.match(returned, context);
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

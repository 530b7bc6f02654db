import { SyntaxKind, ts } from "ts-morph";
import { insertAt, isSame, isSpan, join, type Code } from "../edits/code";
import { isFunctionLiteral, returnedExpressions, someNode, unwrap, type FunctionWithBody } from "../syntax/nodes";
import { isVariable, ownType, typeOfVariable, type Variable } from "../types/declarations";
import { contextualParameterType, expectedSignature, ownReturnType, returnSlot } from "../types/functions";
import { ANY, HOST_NUMBER, isPrimitiveOrBox, type JavaType } from "../types/javaType";
import { findMismatch } from "../types/representation";
import { slotOf } from "../types/slots";
import { assign } from "./assignmentConversion";
import { forbidMismatch, refuse } from "./complaints";
import { lowerUninitialisedField } from "./defaultValues";
import { isLocal, keepsValue } from "./effects";
import { only, type Lowering } from "./lowering";
import { UNSIGNED } from "./range";
import { lowerUnsigned, shouldHoldUnsigned } from "./unsignedLocals";
import { argument, primary, type Value } from "./value";

/** JLS 14.4, 8.3: a variable, field or parameter, with its initialiser converted. */
export function lowerVariable(lowering: Lowering, node: Variable): Code {
  if (ts.isParameter(node) && !lowering.dialect.resolved) convertLambdaParameter(lowering, node);
  if (!node.initializer)
    return (ts.isPropertyDeclaration(node) && lowerUninitialisedField(lowering, node)) || lowering.children(node);
  if (ts.isVariableDeclaration(node) && shouldHoldUnsigned(lowering, node)) {
    lowering.ranges.set(node, UNSIGNED.long);
    return lowering.children(
      node,
      only(node.initializer, () => lowerUnsigned(lowering, node.initializer!)),
    );
  }
  const value = lowering.into(node.initializer, slotOf(lowering.typer, node.initializer));
  const isKnown = value.range && ts.isVariableDeclaration(node) && isLocal(node) && keepsValue(lowering, node);
  if (isKnown && value.type === typeOfVariable(lowering.typer, node)) lowering.ranges.set(node, value.range);
  const annotation = lostType(lowering, node, value);
  return lowering.children(node, (child) => {
    if (child === node.name && annotation) return join(lowering.span(child), annotation);
    return child === node.initializer ? value : undefined;
  });
}

/** Lowering erases a cast's type. It is written down where the checker, or a file lowered later, needs it. */
function lostType(lowering: Lowering, node: Variable, value: Value): string | undefined {
  if (ts.isBindingElement(node) || node.type || !ts.isMemberName(node.name)) return undefined;
  if ((ts.isPropertyDeclaration(node) && node.questionToken) || isSame(value.code, lowering.span(node.initializer!)))
    return undefined;
  const initializer = unwrap(node.initializer!);
  const isShared = !ts.isVariableDeclaration(node) || ts.isSourceFile(node.parent.parent.parent);
  const isCast = ts.isAssertionExpression(initializer) || ts.isConditionalExpression(initializer);
  return isShared || isCast ? annotationFor(lowering, ownType(lowering.typer, node)) : undefined;
}

function annotationFor(lowering: Lowering, type: JavaType | undefined): string | undefined {
  return type?.kind === "primitive" && !type.nullable && type.name !== "boolean"
    ? `: ${lowering.names.type(type.name)}`
    : undefined;
}

/** JLS 15.27.3. A lambda that declares a Java type for what JavaScript passes it narrows the value first. */
function convertLambdaParameter(lowering: Lowering, node: ts.ParameterDeclaration): void {
  const passed = node.type && contextualParameterType(lowering.typer, node);
  const declared = passed && lowering.typer.annotatedType(node.type!);
  const mismatch = passed && declared && findMismatch(lowering.typer, passed, declared);
  if (!mismatch) return;
  const isNumberToNumber = passed === HOST_NUMBER && declared.kind === "primitive" && declared.name !== "long";
  if (!isNumberToNumber || !ts.isIdentifier(node.name)) return forbidMismatch(lowering, node, mismatch);
  const narrowed = assign(lowering, node.name, primary(node.name.text, passed), declared);
  lowering.preludes.atStartOf(
    (node.parent as FunctionWithBody).body,
    join(`${node.name.text} = `, argument(narrowed), ";"),
  );
}

/** A function whose result type was inferred, and is now erased, states it for its callers in other files. */
export function lowerFunction(lowering: Lowering, node: FunctionWithBody): Code {
  const code = lowering.children(node);
  if (!node.type && isUntypedRecursion(lowering, node)) {
    refuse(lowering, node.name ?? node, "A recursive function without a result type", "Declare its result type.");
  }
  if (node.type || isSpan(code) || (isFunctionLiteral(node) && !isVariable(node.parent))) return code;
  const parenthesis = node.getChildren().find(({ kind }) => kind === SyntaxKind.CloseParenToken);
  const annotation = parenthesis && annotationFor(lowering, ownReturnType(lowering.typer, node));
  return annotation ? insertAt(code, parenthesis.end, annotation) : code;
}

/** The result of such a function is `any` to the checker, so its arithmetic would follow JavaScript's rules. */
function isUntypedRecursion({ typer, dialect }: Lowering, node: FunctionWithBody): boolean {
  const takesJavaType = node.parameters.some(({ type }) => type && isPrimitiveOrBox(typer.annotatedType(type)));
  if (!dialect.javaCode || !takesJavaType) return false;
  const callsItself = (each: ts.Node): boolean =>
    ts.isCallExpression(each) && typer.callOf(each).signature?.declaration === node;
  const recurses = returnedExpressions(node).some((returned) => someNode(returned, callsItself));
  return recurses && !expectedSignature(typer, node) && returnSlot(typer, node) === ANY;
}

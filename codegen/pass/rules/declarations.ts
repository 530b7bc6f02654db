import { SyntaxKind, ts } from "ts-morph";
import { insertAt, isSpan, join, type Code } from "../edits/code";
import { isFunctionLiteral, returnedExpressions, someNode, unwrap, type FunctionWithBody } from "../syntax/nodes";
import { typeOfVariable, type Variable } from "../types/declarations";
import { contextualParameterType, expectedSignature, resultType, returnSlot } from "../types/functions";
import {
  alternativesOf,
  ANY,
  HOST_NUMBER,
  isBigInt,
  isContainer,
  isHostNumeric,
  isJavaNumeric,
  isNullable,
  isPrimitiveOrBox,
  type JavaType,
} from "../types/javaType";
import { memberSlot } from "../types/literalSlots";
import { findMismatch, findUnchecked, narrowsHost, type Mismatch } from "../types/representation";
import { slotOf } from "../types/slots";
import { describe } from "../types/structure";
import type { Typer } from "../types/typer";
import { javaTypeWithin } from "../types/untyped";
import { assign } from "./assignmentConversion";
import { refuse } from "./complaints";
import { lowerUninitialisedField } from "./defaultValues";
import { isLocal, keepsValue } from "./effects";
import { checkExportedPattern, resultAnnotation, variableAnnotation } from "./exports/annotations";
import type { Lowering } from "./lowering";
import { checkPassing } from "./passing";
import { checkOverloads } from "./signatures";
import { argument, primary } from "./value";

/** JLS 14.4, 8.3: a variable, field or parameter, with its initialiser converted. */
export function lowerVariable(lowering: Lowering, node: Variable): Code {
  if (ts.isParameter(node) && !lowering.dialect.resolved) convertLambdaParameter(lowering, node);
  if (ts.isBindingElement(node)) checkExportedPattern(lowering, node);
  if (ts.isBindingElement(node) && node.initializer) checkPatternDefault(lowering, node);
  if (!node.initializer)
    return (ts.isPropertyDeclaration(node) && lowerUninitialisedField(lowering, node)) || lowering.children(node);
  if (ts.isVariableDeclaration(node) && !node.type) checkOverloadedResult(lowering, node, unwrap(node.initializer));
  const value = lowering.into(node.initializer, slotOf(lowering.typer, node.initializer));
  const isKnown = value.range && ts.isVariableDeclaration(node) && isLocal(node) && keepsValue(lowering, node);
  if (isKnown && value.type === typeOfVariable(lowering.typer, node)) lowering.ranges.set(node, value.range);
  const annotation = variableAnnotation(lowering, node, value);
  return lowering.children(node, (child) => {
    if (annotation && child === (("questionToken" in node && node.questionToken) || node.name))
      return join(lowering.span(child), annotation);
    return child === node.initializer ? value : undefined;
  });
}

/** Where only Java's conversions make an overload fit, the checker merges all their results, and infers `any` from that. */
function checkOverloadedResult(lowering: Lowering, node: ts.VariableDeclaration, initializer: ts.Expression): void {
  const { typer, dialect } = lowering;
  if (dialect.converted || !ts.isCallExpression(initializer)) return;
  const declaration = typer.callOf(initializer).signature?.declaration;
  const type = typer.typeOf(initializer);
  if (!declaration || ("body" in declaration && declaration.body) || typer.isLibrary(declaration)) return;
  if (!isContainer(type) || type.type.isIntersection() || !javaTypeWithin(typer, type)) return;
  if (typer.checker.getTypeAtLocation(initializer).isIntersection())
    refuse(
      lowering,
      node.name,
      "A variable whose type TypeScript cannot take from its overloaded call",
      "Declare its type.",
    );
}

/** The checker adds the default's own type to the name's, and passes that on to what it infers from the name. */
function checkPatternDefault(lowering: Lowering, node: ts.BindingElement): void {
  const { typer } = lowering;
  const type = typeOfVariable(typer, node);
  if (!alternativesOf(type).some(isContainer)) return;
  const checked = typer.checkedType(node);
  const mismatch =
    findMismatch(typer, checked, type) ?? findUnchecked(typer, checked, type) ?? lostType(typer, checked, type);
  if (!mismatch) return;
  lowering.report(node, {
    code: "needs-element-conversion",
    message: `TypeScript takes this default for one with ${describe(typer, mismatch.from)} in place of ${describe(typer, mismatch.to)}, and may infer that elsewhere`,
    remedy: "Cast the default to the member's type.",
  });
}

/** A `number` holds every double, so it is no mismatch. But what is inferred from it is no longer Java's. */
function lostType(typer: Typer, checked: JavaType, declared: JavaType): Mismatch | undefined {
  const to = javaTypeWithin(typer, declared);
  const [inferred, written] = [checked, declared].map(alternativesOf);
  const isLost =
    to &&
    isJavaNumeric(to) &&
    (inferred.length > written.length || inferred.some((each) => !javaTypeWithin(typer, each)));
  return isLost ? { from: HOST_NUMBER, to } : undefined;
}

/** JLS 15.27.3. A lambda that declares a Java type for what JavaScript passes it narrows the value first. */
function convertLambdaParameter(lowering: Lowering, node: ts.ParameterDeclaration): void {
  const passed = node.type && contextualParameterType(lowering.typer, node);
  const declared = passed && lowering.typer.annotatedType(node.type!);
  if (!passed || !declared) return;
  // A variable holds what is assigned to it, so a number cannot become a box or a bigint in place.
  const isNarrowedInPlace =
    narrowsHost(passed, declared) &&
    !isNullable(declared) &&
    (passed === ANY ||
      (declared.kind === "primitive" && isHostNumeric(passed) && isBigInt(passed) === isBigInt(declared)));
  if (!isNarrowedInPlace || !ts.isIdentifier(node.name)) return checkPassing(lowering, node, passed, declared);
  const narrowed = assign(lowering, node.name, primary(node.name.text, passed), declared);
  lowering.preludes.atStartOf(
    (node.parent as FunctionWithBody).body,
    join(`${node.name.text} = `, argument(narrowed), ";"),
  );
}

/** A function whose result type was inferred, and is now erased, states it for its callers in other files. */
export function lowerFunction(lowering: Lowering, node: FunctionWithBody): Code {
  const code = lowering.children(node);
  checkDeclaredResult(lowering, node);
  checkOverloads(lowering, node);
  if (!node.type && isUntypedRecursion(lowering, node)) {
    refuse(lowering, node.name ?? node, "A recursive function without a result type", "Declare its result type.");
  }
  const annotation = !node.type && resultAnnotation(lowering, node, !isSpan(code));
  if (!annotation) return code;
  const parenthesis = node.getChildren().find(({ kind }) => kind === SyntaxKind.CloseParenToken);
  if (parenthesis) return insertAt(code, parenthesis.end, annotation);
  const { start, end } = lowering.span(node.parameters[0]);
  return insertAt(insertAt(code, end, `)${annotation}`), start, "(");
}

/** JLS 15.27.3: a lambda, or a member of an object literal, that declares its result must suit its slot. */
function checkDeclaredResult(lowering: Lowering, node: FunctionWithBody): void {
  const { typer } = lowering;
  if (!node.type || !(isFunctionLiteral(node) || ts.isObjectLiteralExpression(node.parent))) return;
  const expected = expectedSignature(typer, node);
  const slot = ts.isGetAccessor(node)
    ? memberSlot(typer, node)
    : expected && resultType(typer, expected.signature, expected.bindings);
  if (slot) checkPassing(lowering, node.type, typer.annotatedType(node.type), slot);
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

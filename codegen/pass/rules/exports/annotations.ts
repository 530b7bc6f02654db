// Types that the lowered text must spell out, since TypeScript would infer others from it.
import { SyntaxKind, ts } from "ts-morph";
import { isSame, join } from "../../edits/code";
import { Precedence } from "../../edits/precedence";
import { importsOf, RUNTIME_MODULE } from "../../syntax/imports";
import { enclosingFunction, hasBody, isFinal, isFunctionLiteral, outermost, unwrap } from "../../syntax/nodes";
import type { FunctionWithBody } from "../../syntax/nodes";
import { isVariable, ownType, type Variable } from "../../types/declarations";
import { ownReturnType } from "../../types/functions";
import { isHostNumeric, isJavaNumeric, PRIMITIVES, type JavaType } from "../../types/javaType";
import { literalOf, signedLiteral } from "../../types/literals";
import { isJavaLength } from "../../types/members";
import { declaredSlotOf } from "../../types/slots";
import type { Lowering } from "../lowering";
import { amend, at, type Value } from "../value";
import { isVisible } from "./visibility";

/** The annotation for a variable whose Java type comes from its initialiser, which has become `value`. */
export function variableAnnotation(lowering: Lowering, node: Variable, value: Value): string | undefined {
  if (ts.isBindingElement(node) || node.type || ts.isBindingName(node.name) !== ts.isIdentifier(node.name))
    return undefined;
  const type = ownType(lowering.typer, node);
  if (!isSpelledOut(type)) return undefined;
  const isChanged = !isSame(value.code, lowering.span(node.initializer!));
  const initializer = unwrap(node.initializer!);
  const isLocal = ts.isVariableDeclaration(node) && !ts.isSourceFile(node.parent.parent.parent);
  const isCast = ts.isAssertionExpression(initializer) || ts.isConditionalExpression(initializer);
  const mayBeSeen = !isLocal || ts.isModuleBlock(node.parent.parent.parent);
  const isNeeded = isChanged || !(keepsLiteral(lowering, node) || lowering.typer.checkedType(node) === type);
  if (mayBeSeen && isNeeded && isVisible(lowering, node))
    return annotation(lowering, type, lowering.typer.checker.getTypeAtLocation(node));
  const isOptional = type.nullable || (ts.isPropertyDeclaration(node) && node.questionToken);
  return isChanged && !isOptional && (!isLocal || isCast) ? `: ${lowering.names.type(type.name)}` : undefined;
}

/** The same for the result of a function. */
export function resultAnnotation(lowering: Lowering, node: FunctionWithBody, isChanged: boolean): string | undefined {
  const { checker } = lowering.typer;
  const type = ownReturnType(lowering.typer, node);
  if (!isSpelledOut(type)) return undefined;
  if (isVisible(lowering, node)) {
    const checked = checker.getSignatureFromDeclaration(node)!.getReturnType();
    return isChanged || lowering.typer.classify(checked) !== type ? annotation(lowering, type, checked) : undefined;
  }
  const isNamed = !isFunctionLiteral(node) || isVariable(node.parent);
  return isChanged && isNamed && !type.nullable ? `: ${lowering.names.type(type.name)}` : undefined;
}

function isSpelledOut(type: JavaType | undefined): type is JavaType & { kind: "primitive" } {
  return type?.kind === "primitive" && type.name !== "boolean";
}

function annotation({ names, dialect }: Lowering, type: JavaType & { kind: "primitive" }, checked: ts.Type): string {
  // Using an imported name would make the declarations those of Java code.
  const name = dialect.javaCode ? names.type(type.name) : withoutImport(type.name);
  const absent = checked.isUnion()
    ? checked.types.filter(({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined))
    : [];
  const others = type.nullable ? absent.map(({ flags }) => (flags & ts.TypeFlags.Null ? "null" : "undefined")) : [];
  return `: ${[name, ...others].join(" | ")}`;
}

function withoutImport(name: string): string {
  return `import("${RUNTIME_MODULE}").${name}`;
}

/** Declarations keep the `5` of `const N = 5`, and with it the constant. They write `1.0` as `1`. */
function keepsLiteral({ typer, dialect, file }: Lowering, node: Variable): boolean {
  const literal = isFinal(node) && unwrap(node.initializer!) === node.initializer && signedLiteral(node.initializer);
  if (!literal) return false;
  const { type, written } = literalOf(typer, literal.literal);
  const keepsImport = importsOf(file).some(
    ({ statement, specifier }) =>
      specifier.text === RUNTIME_MODULE && ts.isImportDeclaration(statement) && !statement.importClause,
  );
  return (dialect.javaCode || keepsImport) && (type !== PRIMITIVES.double || !Number.isInteger(written));
}

/** A part of a literal, or a lambda's result, from which TypeScript infers an exported type keeps the type that it had. */
export function keepInferredType(lowering: Lowering, node: ts.Expression, value: Value, slot: JavaType): Value {
  const { typer } = lowering;
  const losesTag = isSpelledOut(slot) && !slot.nullable && !isSame(value.code, lowering.span(node));
  const inner = unwrap(node);
  const isNamed = ts.isIdentifier(inner) || ts.isPropertyAccessExpression(inner) || ts.isCallExpression(inner);
  const gainsTag = isHostNumeric(slot) && isNamed && isJavaNumeric(typer.typeOf(node)) && !isJavaLength(typer, inner);
  if (!(losesTag || gainsTag) || lowering.dialect.converted || !isInferredFrom(lowering, node)) return value;
  const checked = typer.checker.getTypeAtLocation(node);
  if (losesTag ? typer.classify(checked) !== slot : typer.classify(checked) !== slot || checked.isLiteral())
    return value;
  const name = losesTag ? withoutImport(slot.name) : (slot as JavaType & { kind: "host" }).name;
  return amend(value, {
    code: join(at(value, Precedence.Unary), ` as ${name}`),
    precedence: Precedence.Conditional,
    bare: undefined,
  });
}

function isInferredFrom(lowering: Lowering, value: ts.Expression): boolean {
  const { typer } = lowering;
  const { parent } = outermost(value);
  const isResult =
    parent.kind === SyntaxKind.ReturnStatement ||
    parent.kind === SyntaxKind.ArrowFunction ||
    parent.kind === SyntaxKind.YieldExpression;
  const isPart =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isBindingElement(parent) ||
    (ts.isCallOrNewExpression(parent) &&
      (typer.callOf(parent).signature?.declaration as ts.SignatureDeclaration | undefined)?.typeParameters);
  const owner = isResult ? enclosingFunction(value) : undefined;
  if (!(isPart || (owner && !ownReturnType(typer, owner)))) return false;
  // The default in a pattern has a declared slot, and yet adds to the type of its name.
  if (declaredSlotOf(typer, outermost(value)) && !ts.findAncestor(value, ts.isBindingElement)) return false;
  for (let node: ts.Node = parent; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isExpressionStatement(node) || ((isVariable(node) || hasBody(node)) && "type" in node && node.type))
      return false;
    if (
      ts.isExportAssignment(node) ||
      ((isVariable(node) || hasBody(node) || ts.isObjectLiteralElement(node)) && isVisible(lowering, node))
    )
      return true;
    if (ts.isClassLike(node)) return false;
  }
  return false;
}

/** A pattern has no place for the type of one name. */
export function checkExportedPattern(lowering: Lowering, node: ts.BindingElement): void {
  const { typer } = lowering;
  const isTopLevel = ts.isIdentifier(node.name) && !enclosingFunction(node);
  const type = isTopLevel ? ownType(typer, node) : undefined;
  if (!isSpelledOut(type) || typer.checkedType(node) === type || !isVisible(lowering, node)) return;
  lowering.report(node, {
    severity: "warning",
    code: "unchecked",
    message: `this name is Java's ${type.name} here, but a JavaScript number in the file's declarations`,
    remedy: "Export it from a declaration of its own.",
  });
}

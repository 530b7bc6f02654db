import { SyntaxKind, ts } from "ts-morph";
import { join, type Code } from "../edits/code";
import { isBinary, someNode } from "../syntax/nodes";
import { loopElementType } from "../types/declarations";
import { ANY, HOST_NUMBER, isPrimitiveOrBox, PRIMITIVES, type JavaType } from "../types/javaType";
import { symbolOfReference } from "../types/members";
import { findMismatch, narrowsHost } from "../types/representation";
import { targetType } from "../types/slots";
import { assign } from "./assignmentConversion";
import { operand } from "./binaryOperators";
import { lowerCondition } from "./conditions";
import { isPattern, lowerPattern } from "./destructuring";
import { mayBeNull } from "./effects";
import { only, type Lowering } from "./lowering";
import { checkPassing } from "./passing";
import { settle } from "./primitiveConversion";
import { argument, call, primary, type Value } from "./value";

/** JLS 14.9, 14.12, 14.13. */
export function lowerTest(lowering: Lowering, node: ts.IfStatement | ts.WhileStatement | ts.DoStatement): Code {
  return lowering.children(
    node,
    only(node.expression, () => lowerCondition(lowering, node.expression)),
  );
}

/** JLS 14.11: the selector is unboxed, and a null one throws. */
export function lowerSwitch(lowering: Lowering, node: ts.SwitchStatement): Code {
  const type = lowering.typer.typeOf(node.expression);
  const lowerSelector = (): Value => {
    if (isPrimitiveOrBox(type)) return settle(lowering, operand(lowering, node.expression));
    const selector = lowering.into(node.expression, undefined);
    const isJavaReference = lowering.dialect.uncheckedNulls && (type.kind === "string" || type.kind === "object");
    if (!isJavaReference || selector.isPresent || !mayBeNull(lowering, node.expression)) return selector;
    lowering.count("exception");
    return call(lowering.names.runtime("nonNull"), [selector], type);
  };
  return lowering.children(node, only(node.expression, lowerSelector));
}

/** JLS 14.11.1: a label has the selector's type. */
export function lowerCase(lowering: Lowering, node: ts.CaseClause): Code {
  const selector = lowering.typer.typeOf(node.parent.parent.expression);
  const label = lowering.typer.typeOf(node.expression);
  const isJava = isPrimitiveOrBox(selector) && label.kind !== "host" && label.kind !== "null";
  const slot = isJava ? PRIMITIVES[selector.name] : selector === HOST_NUMBER ? selector : undefined;
  return lowering.children(
    node,
    only(node.expression, () => lowering.into(node.expression, slot)),
  );
}

/** JLS 14.14.2: each element is converted to the type of the loop's variable. */
export function lowerForOf(lowering: Lowering, node: ts.ForOfStatement): Code {
  const { typer } = lowering;
  const { initializer } = node;
  const declaration = ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
  if (declaration && !declaration.type) return lowering.children(node);
  const element = loopElementType(typer, node) ?? ANY;
  const target = initializer as ts.Expression;
  const withHead = (head: Code): Code =>
    lowering.children(
      node,
      only(initializer, () => head),
    );
  if (isPattern(target)) return withHead(lowerPattern(lowering, target, element));

  const slot = declaration ? typer.annotatedType(declaration.type!) : targetType(typer, target);
  const isKnownToFit = lowering.dialect.resolved && element.kind !== "primitive" && slot.kind !== "primitive";
  if (isKnownToFit || (!narrowsHost(element, slot) && !findMismatch(typer, element, slot))) {
    if (slot !== PRIMITIVES.double) checkPassing(lowering, node.expression, element, slot);
    if (!declaration) return lowering.children(node);
    // TypeScript allows no annotation here.
    if (isSameType(element, slot))
      return withHead({ start: lowering.span(initializer).start, end: declaration.name.end });
  }
  const item = lowering.preludes.fresh(node, "item");
  const converted = assign(lowering, node.expression, primary(item, element), slot);
  const head = declaration ? lowering.span(initializer) : lowering.value(target).code;
  lowering.preludes.atStartOf(node.statement, join(head, " = ", argument(converted), ";"));
  return withHead(`const ${item}`);
}

function isSameType(a: JavaType, b: JavaType): boolean {
  return a === b || (a.kind === "string" && b.kind === "string") || ("type" in a && "type" in b && a.type === b.type);
}

/** The classes that catch what the engine throws in Java's place: a null dereference, or a stack overflow. */
const CATCH_ENGINE_ERRORS: ReadonlySet<string | undefined> = new Set([
  "Throwable",
  "Exception",
  "RuntimeException",
  "NullPointerException",
  "Error",
  "VirtualMachineError",
  "StackOverflowError",
  "OutOfMemoryError",
]);

/** JLS 14.20: a `catch` that tests for Java's exceptions sees the engine's own as those. */
export function lowerCatch(lowering: Lowering, node: ts.CatchClause): Code {
  const { typer } = lowering;
  const name = node.variableDeclaration?.name;
  const testsForJava = (test: ts.Node): boolean =>
    isBinary(test, SyntaxKind.InstanceOfKeyword) &&
    symbolOfReference(typer, test.left)?.valueDeclaration === node.variableDeclaration &&
    CATCH_ENGINE_ERRORS.has(typer.runtime.nameOf(symbolOfReference(typer, test.right)));
  if (name && ts.isIdentifier(name) && someNode(node.block, testsForJava)) {
    lowering.count("exception");
    lowering.preludes.atStartOf(node.block, `${name.text} = ${lowering.names.runtime("caught")}(${name.text});`);
  }
  return lowering.children(node);
}

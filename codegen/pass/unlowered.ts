import { SyntaxKind, ts } from "ts-morph";
import type { Problem } from "../diagnostic";
import { holdsAsItIs, hostConstant } from "./rules/readings/hostConstants";
import { RUNTIME_MODULE } from "./syntax/imports";
import { isAssignmentOperator, isIncrement, outermost, someNode, unwrap } from "./syntax/nodes";
import { operatorOf } from "./syntax/operators";
import type { Origin, Origins } from "./syntax/origins";
import { BOX_NAMES, isJavaNumeric, PRIMITIVE_NAMES, PRIMITIVES, withoutNull, type JavaType } from "./types/javaType";
import { symbolOfReference } from "./types/members";
import { isPlainAssignment } from "./types/slots";
import { describe } from "./types/structure";
import type { Typer } from "./types/typer";

const NUMERIC_NAMES = PRIMITIVE_NAMES.filter((name) => name !== "boolean");
const JAVA_TYPES: ReadonlySet<string> = new Set([...NUMERIC_NAMES, ...Object.values(BOX_NAMES)]);

/**
 * In a file that passes through, Java's types do nothing. Where one seems meant to, that is an error.
 * @param seesJava Whether it imports, directly or not, a file that is lowered.
 */
export function unloweredProblems(
  file: ts.SourceFile,
  seesJava: boolean,
  origins: Origins,
  getTyper: () => Typer,
): Problem[] {
  if (!seesJava && !mayNameJavaType(file, origins, new Set())) return [];
  const typer = getTyper();
  const problems: Problem[] = [];
  const reason = `the file is not lowered, because it does not import from "${RUNTIME_MODULE}"`;
  const refuse = (
    node: ts.Node,
    code: string,
    message: string,
    remedy = `Add \`import "${RUNTIME_MODULE}";\`.`,
  ): "skip" => {
    problems.push({ code, message, remedy, start: node.getStart(file), end: node.end });
    return "skip";
  };
  someNode(file, (node) => {
    if (isIdleCast(typer, node)) return refuse(node, "cast-not-lowered", `this cast does nothing: ${reason}`);
    const operand = arithmeticOperands(node).find((each) => isDeclaredAsJava(typer, each));
    if (operand) {
      const type = describe(typer, typer.checkedType(operand));
      return refuse(
        node,
        "not-lowered",
        `\`${operand.getText(file)}\` is Java's ${type}, but this arithmetic is JavaScript's: ${reason}`,
      );
    }
    const slot = misstoredAs(typer, node);
    if (slot)
      return refuse(
        node,
        "not-lowered",
        `this is stored as Java's ${describe(typer, slot)}, but is not converted: ${reason}`,
      );
    if (!ts.isImportSpecifier(node) || !isLostPrimitive(typer, node)) return ts.isTypeNode(node) && "skip";
    const specifier = node.parent.parent.parent.moduleSpecifier.getText(file);
    const message = `cannot find \`${node.name.text}\` in ${specifier}; if it is Java's, this file should be lowered, and is not`;
    return refuse(
      node,
      "missing-import",
      message,
      "Correct the path, or give its alias under `paths` in tsconfig.json.",
    );
  });
  typer.forgetExpressions();
  return problems;
}

/** Whether `node` is a cast to one of Java's numbers. */
export function isIdleCast(typer: Typer, node: ts.Node): boolean {
  if (!ts.isAssertionExpression(node) || ts.isConstTypeReference(node.type)) return false;
  const type = typer.annotatedType(node.type);
  return type.kind === "primitive" && type.name !== "boolean" && !type.nullable;
}

/** The Java type of a variable, field or element that `node` gives the result of arithmetic, or a constant that does not fit. */
function misstoredAs(typer: Typer, node: ts.Node): JavaType | undefined {
  const isUpdate =
    isIncrement(node) ||
    (ts.isBinaryExpression(node) &&
      isAssignmentOperator(node.operatorToken.kind) &&
      !isPlainAssignment(node.operatorToken.kind));
  const isComputed = !isUpdate && (ts.isNumericLiteral(node) || arithmeticOperands(node).length > 0);
  if (!isUpdate && !isComputed) return undefined;
  const value = node as ts.Expression;
  let use = outermost(value);
  while (ts.isConditionalExpression(use.parent) && use.parent.condition !== use) use = outermost(use.parent);
  // A lowered function takes its callers' word for their arguments.
  const { parent } = use;
  if (isComputed && (ts.isCallOrNewExpression(parent) || arithmeticOperands(parent).length > 0)) return undefined;
  const target = isUpdate
    ? (arithmeticOperands(node)[0] ?? (node as ts.BinaryExpression).left)
    : ts.isBinaryExpression(parent) && parent.right === use
      ? parent.left
      : undefined;
  // A typed array converts what is stored in it, in JavaScript too.
  const element = target && unwrap(target);
  const array = element && ts.isElementAccessExpression(element) ? typer.checkedType(element.expression) : undefined;
  if (array?.kind === "array" && array.typed) return undefined;
  const expected = isUpdate ? typer.checker.getTypeAtLocation(target!) : typer.checker.getContextualType(value);
  const slot = expected && withoutNull(typer.classify(expected));
  if (!slot || !isJavaNumeric(slot) || slot === PRIMITIVES.double) return undefined;
  const constant = isUpdate ? undefined : hostConstant(typer, value);
  return slot.kind === "primitive" && constant !== undefined && holdsAsItIs(slot, constant) ? undefined : slot;
}

function arithmeticOperands(node: ts.Node): readonly ts.Expression[] {
  if (ts.isBinaryExpression(node)) return operatorOf(node) ? [node.left, node.right] : [];
  const isNegation = ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken;
  return isNegation || isIncrement(node) ? [(node as ts.PrefixUnaryExpression).operand] : [];
}

/** Whether an operand is a variable, field or element that this file declares with a Java type other than double. */
function isDeclaredAsJava(typer: Typer, operand: ts.Expression): boolean {
  let holder = unwrap(operand);
  while (ts.isElementAccessExpression(holder)) holder = unwrap(holder.expression);
  const declaration = symbolOfReference(typer, holder)?.valueDeclaration;
  if (declaration?.getSourceFile() !== operand.getSourceFile() || !("type" in declaration && declaration.type))
    return false;
  const type = typer.checkedType(operand);
  const { parent } = operand;
  const isText = ts.isBinaryExpression(parent) && typer.checkedType(parent).kind === "string";
  return isJavaNumeric(type) && type !== PRIMITIVES.double && !isText;
}

function isLostPrimitive({ checker }: Typer, { name, propertyName }: ts.ImportSpecifier): boolean {
  const symbol = isNumericName((propertyName ?? name).text) && checker.getSymbolAtLocation(name);
  return !!symbol && checker.isUnknownSymbol(checker.getAliasedSymbol(symbol));
}

function isNumericName(name: string): boolean {
  return NUMERIC_NAMES.some((each) => each === name);
}

/** Spares the checker the files in which no type leads, through aliases, to one of Java's numbers. */
function mayNameJavaType(root: ts.Node, origins: Origins, seen: Set<ts.Node>): boolean {
  const leadsToJava = (origin: Origin | undefined): boolean => {
    if (origin?.kind !== "alias") return origin?.kind === "runtime" && JAVA_TYPES.has(origin.name);
    return !seen.has(origin.declaration) && mayNameJavaType(origin.declaration, origins, seen.add(origin.declaration));
  };
  return someNode(root, (node) => {
    if (ts.isImportTypeNode(node) && node.qualifier && ts.isLiteralTypeNode(node.argument)) {
      const name = ts.isIdentifier(node.qualifier) ? node.qualifier : node.qualifier.right;
      return leadsToJava(origins.ofMember(origins.ofModule(node.argument.literal), name.text));
    }
    if (!ts.isTypeReferenceNode(node)) return false;
    const { typeName } = node;
    return (ts.isIdentifier(typeName) && isNumericName(typeName.text)) || leadsToJava(origins.ofName(typeName));
  });
}

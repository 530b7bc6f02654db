import { SyntaxKind, ts } from "ts-morph";
import type { Problem } from "../diagnostic";
import { LOWERED_MARKER, RUNTIME_MODULE } from "./syntax/imports";
import { isIncrement, someNode, unwrap } from "./syntax/nodes";
import { operatorOf } from "./syntax/operators";
import type { Origin, Origins } from "./syntax/origins";
import { fitsAsConstant } from "./types/constants";
import { BOX_NAMES, isJavaNumeric, PRIMITIVE_NAMES, PRIMITIVES } from "./types/javaType";
import { symbolOfReference } from "./types/members";
import { describe } from "./types/structure";
import type { Typer } from "./types/typer";

const NUMERIC_NAMES = PRIMITIVE_NAMES.filter((name) => name !== "boolean");
const JAVA_TYPES: ReadonlySet<string> = new Set([...NUMERIC_NAMES, ...Object.values(BOX_NAMES)]);

/** Spares the checker the lowered files that cannot have a cast. */
const MAY_CAST = /(\bas\s+|<)(byte|short|char|int|long|float|double)\b/;

/** In a file that passes through, Java's types do nothing. Where one seems meant to, that deserves a warning. */
export function unloweredProblems(
  file: ts.SourceFile,
  isMarked: boolean,
  origins: Origins,
  getTyper: () => Typer,
): Problem[] {
  if (!(isMarked ? MAY_CAST.test(file.text) : mayNameJavaType(file, origins, new Set()))) return [];
  const typer = getTyper();
  const problems: Problem[] = [];
  const reason = isMarked ? "is already lowered" : `does not import from "${RUNTIME_MODULE}"`;
  const remedy = isMarked
    ? `Make the change in the file that this one was lowered from, or write the coercion out. \`${LOWERED_MARKER}\` marks such a file.`
    : `Add \`import "${RUNTIME_MODULE}";\`.`;
  const warn = (node: ts.Node, code: string, message: string): void =>
    void problems.push({ severity: "warning", code, message, remedy, start: node.getStart(file), end: node.end });
  someNode(file, (node) => {
    if (isIdleCast(typer, node, isMarked))
      warn(node, "cast-not-lowered", `this cast does nothing, because the file ${reason}`);
    if (isMarked) return false;
    const operand = arithmeticOperands(node).find((each) => isDeclaredAsJava(typer, each));
    if (operand) {
      const type = describe(typer, typer.checkedType(operand));
      const message = `\`${operand.getText(file)}\` is Java's ${type}, but this arithmetic is JavaScript's: the file is not lowered, because it ${reason}`;
      warn(node, "not-lowered", message);
    }
    if (ts.isImportSpecifier(node) && isLostPrimitive(typer, node)) {
      const specifier = node.parent.parent.parent.moduleSpecifier.getText(file);
      const message = `cannot find \`${node.name.text}\` in ${specifier}; if it is Java's, this file should be lowered, and is not`;
      problems.push({
        severity: "warning",
        code: "missing-import",
        message,
        remedy: "Correct the path, or give its alias under `paths` in tsconfig.json.",
        start: node.getStart(file),
        end: node.end,
      });
    }
    return false;
  });
  typer.forgetExpressions();
  return problems;
}

/** Whether `node` is a cast to one of Java's numbers. */
export function isIdleCast(typer: Typer, node: ts.Node, isLowered = false): boolean {
  if (!ts.isAssertionExpression(node) || ts.isConstTypeReference(node.type)) return false;
  // Lowering writes `import("javashim").int` where only the checker is to be told.
  if (isLowered && ts.isImportTypeNode(node.type)) return false;
  const type = typer.annotatedType(node.type);
  if (type.kind !== "primitive" || type.name === "boolean" || type.nullable) return false;
  // It also leaves the cast on a named constant that fits.
  return !(isLowered && fitsAsConstant(typer, node.expression, type.name));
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

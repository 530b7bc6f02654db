// What the pass has written into a lowered file, read back as the conversions that it stands for.
import { SyntaxKind, ts } from "ts-morph";
import { isBinary } from "../syntax/nodes";
import { HOST_NUMBER, primitiveOf, type Primitive } from "./javaType";
import { symbolOfReference } from "./members";
import type { Typer } from "./typer";
import { usesOf } from "./uses";

/** By the name of the function. */
const RESULTS: ReadonlyMap<string | undefined, Primitive> = new Map([
  ["BigInt", "long"],
  ["BigInt.asIntN", "long"],
  ["BigInt.asUintN", "long"],
  ["Math.fround", "float"],
  ["Math.imul", "int"],
  ["Number", "double"],
  ["doubleToInt", "int"],
  ["doubleToLong", "long"],
  ["longToFloat", "float"],
  ["longToInt", "int"],
]);

const KEEPS_TYPE: ReadonlySet<string> = new Set(["unbox", "divisor", "checkStore"]);

export interface Coercion {
  readonly name: string;
  readonly operand: ts.Expression;
  readonly type: Primitive;
}

/** A call in a lowered file that converts, unboxes or checks one of Java's numbers. */
export function coercionIn(typer: Typer, node: ts.Node): Coercion | undefined {
  if (!ts.isCallExpression(node) || !typer.dialectOf(node).lowered) return undefined;
  const name = helperName(typer, node);
  const operand = node.arguments.at(-1);
  if (!name || !operand) return undefined;
  if (name === "Math.imul") return { name, operand, type: "int" };
  if (!RESULTS.has(name) && !KEEPS_TYPE.has(name)) return undefined;
  const source = typer.typeOf(operand);
  const given = source.kind === "box" && name !== "unbox" ? undefined : primitiveOf(source);
  if (name === "divisor" && source === HOST_NUMBER) return { name, operand, type: "int" };
  // `Number(text)` and `BigInt(big)` are JavaScript's own.
  if (!given && (name === "Number" || name === "BigInt")) return undefined;
  const type = KEEPS_TYPE.has(name) ? given : RESULTS.get(name);
  return type && { name, operand, type };
}

/** The name of a function of the runtime or of JavaScript's, whatever the file calls it. */
export function helperName(typer: Typer, { expression }: ts.CallExpression): string | undefined {
  const globalName = (node: ts.Expression): string | undefined => {
    const symbol = symbolOfReference(typer, node);
    return symbol && symbol === typer.runtime.global(symbol.name) ? symbol.name : undefined;
  };
  const owner = ts.isPropertyAccessExpression(expression) && globalName(expression.expression);
  if (owner) return `${owner}.${expression.name.text}`;
  return globalName(expression) ?? typer.runtime.nameOf(symbolOfReference(typer, expression));
}

/** Whether this is `a[i] ?? checkElement(a, i)`. */
export function isCheckedRead(typer: Typer, node: ts.BinaryExpression): boolean {
  if (!isBinary(node, SyntaxKind.QuestionQuestionToken) || !ts.isCallExpression(node.right)) return false;
  return helperName(typer, node.right) === "checkElement";
}

/** What a temporary of the pass's is first given. Its declaration does not say what it holds. */
export function heldByTemporary(typer: Typer, node: ts.Identifier): ts.Expression | undefined {
  if (!/^(array|target|index|part|previous)\d*$/.test(node.text) || !typer.dialectOf(node).lowered) return undefined;
  const declaration = typer.symbolOf(node)?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.initializer) return undefined;
  if (declaration.type && declaration.type.kind !== SyntaxKind.NumberKeyword) return undefined;
  const stores = usesOf(typer, declaration).flatMap((use) =>
    isBinary(use.parent, SyntaxKind.EqualsToken) && use.parent.left === use ? [use.parent.right] : [],
  );
  const [first] = stores.sort((a, b) => a.pos - b.pos);
  // A variable of the same name that somebody wrote may be given its own value.
  return first && !(first.pos <= node.pos && node.end <= first.end) ? first : undefined;
}

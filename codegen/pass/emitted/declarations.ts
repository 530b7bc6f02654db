import { ts } from "ts-morph";
import type { TextEdit } from "../edits/textEdit";
import { insert, replace } from "./typescriptSyntax";
import type { Recovery } from "./recovery";

/** The element type of each typed array. */
export const ARRAY_ELEMENTS: ReadonlyMap<string, string> = new Map([
  ["Int8Array", "byte"],
  ["Int16Array", "short"],
  ["Uint16Array", "char"],
  ["Int32Array", "int"],
  ["BigInt64Array", "long"],
  ["Float32Array", "float"],
  ["Float64Array", "double"],
]);

/** The typed array for each element type. */
export const TYPED_ARRAYS: ReadonlyMap<string, string> = new Map([...ARRAY_ELEMENTS].map(([a, b]) => [b, a]));

/** Mends declarations whose meaning the text still shows. */
export function recoverDeclarations(nodes: readonly ts.Node[]): Recovery {
  return {
    edits: nodes.flatMap((node) => finalMethod(node) ?? cStyleArray(node) ?? floatLiteral(node) ?? []),
  };
}

/** A `final` method comes out as `readonly f()`. */
function finalMethod(node: ts.Node): TextEdit | undefined {
  if (node.kind !== ts.SyntaxKind.ReadonlyKeyword || !ts.isMethodDeclaration(node.parent)) return undefined;
  return { start: node.getStart(), end: node.end + 1, text: "" };
}

/** `byte b[]` is typed `byte[]`, yet holds an `Int8Array`. A rest parameter is a JavaScript array indeed. */
function cStyleArray(node: ts.Node): TextEdit | undefined {
  if (!ts.isArrayTypeNode(node) || !ts.isTypeReferenceNode(node.elementType)) return undefined;
  if (ts.isParameter(node.parent) && node.parent.dotDotDotToken) return undefined;
  const element = node.elementType.getText();
  const array = TYPED_ARRAYS.get(element === "float" ? "double" : element);
  return array === undefined ? undefined : replace(node, array);
}

/** `float f = 1.5` is not Java, so the literal had its suffix. */
function floatLiteral(node: ts.Node): TextEdit | undefined {
  if (!ts.isNumericLiteral(node) || !/^[\d_]*[.eE]/.test(node.getText())) return undefined;
  const value = ts.isPrefixUnaryExpression(node.parent) ? node.parent : node;
  return slotType(value.parent)?.getText() === "float" ? insert(value.end, " as float") : undefined;
}

function slotType(node: ts.Node): ts.TypeNode | undefined {
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) return node.type;
  return ts.isReturnStatement(node) ? ts.findAncestor(node, ts.isFunctionLike)?.type : undefined;
}

import { ts } from "ts-morph";
import { importedNames, isJavaCodeMark } from "../../syntax/imports";
import { hasModifier, isFunctionLiteral, someNode } from "../../syntax/nodes";
import { signedLiteral } from "../../types/literals";
import type { Lowering } from "../lowering";
import { isPrivate } from "./visibility";

/** Whether the file's declarations would drop its imports of Java's names, and then mean something else. */
export function needsJavaCodeMark({ file, dialect }: Lowering, javaImports: readonly ts.Statement[]): boolean {
  if (!dialect.javaCode || javaImports.some(isJavaCodeMark)) return false;
  const exported = file.statements.filter(isExported);
  const hasList = file.statements.some((each) => ts.isExportDeclaration(each) || ts.isExportAssignment(each));
  if (file.statements.some((each) => ts.isExportAssignment(each) && each.isExportEquals)) return false;
  const names = new Set(javaImports.flatMap(importedNames));
  const keepsImport = (node: ts.Node): boolean | "skip" => {
    const isInitializer = (node.parent as ts.VariableDeclaration).initializer === node && !isFunctionLiteral(node);
    if (isInitializer || isHidden(node)) return "skip";
    const { parent } = node;
    const isTypeName =
      ts.isTypeReferenceNode(parent) || ts.isQualifiedName(parent) || ts.isExpressionWithTypeArguments(parent);
    return ts.isIdentifier(node) && isTypeName && names.has(node.text);
  };
  if (exported.some((statement) => someNode(statement, keepsImport))) return false;
  return (hasList ? file.statements : exported).some((statement) => someNode(statement, dependsOnDialect));
}

function isExported(statement: ts.Statement): boolean {
  return ts.canHaveModifiers(statement) && hasModifier(statement as ts.DeclarationStatement, ts.ModifierFlags.Export);
}

/** Bodies, private members, and the implementation behind a list of overloads. */
function isHidden(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isFunctionLike(parent) && (parent as ts.FunctionLikeDeclaration).body === node) return true;
  if (ts.isClassStaticBlockDeclaration(node) || ts.isDecorator(node)) return true;
  if (ts.isFunctionLike(node) && "body" in node && node.body && hasSignatures(node)) return true;
  return ts.isClassElement(node) && isPrivate(node);
}

function hasSignatures(node: ts.SignatureDeclaration): boolean {
  const isNamesake = (other: ts.Node): boolean =>
    other !== node &&
    other.kind === node.kind &&
    (other as ts.SignatureDeclaration).name?.getText() === node.name?.getText();
  return !isFunctionLiteral(node) && ts.forEachChild(node.parent, isNamesake) === true;
}

/** Type parameters, overloads, varargs, interfaces and constants are read differently in Java code. */
function dependsOnDialect(node: ts.Node): boolean {
  if (ts.isTypeParameterDeclaration(node) || ts.isInterfaceDeclaration(node)) return true;
  if (ts.isParameter(node)) return node.dotDotDotToken !== undefined;
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node))
    return !node.body || ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "javaName");
  if (!ts.isVariableDeclaration(node) && !ts.isPropertyDeclaration(node)) return false;
  const isLocal = ts.isVariableDeclaration(node) && ts.findAncestor(node, ts.isFunctionLike) !== undefined;
  return !isLocal && !node.type && node.initializer !== undefined && signedLiteral(node.initializer) !== undefined;
}

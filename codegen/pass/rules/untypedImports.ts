import { isBuiltin } from "node:module";
import { ts } from "ts-morph";
import { outermost, unwrap } from "../syntax/nodes";
import { operatorOf } from "../syntax/operators";
import { isJavaOnly, isStated } from "../types/evidence";
import { ANY, isJavaNumeric, type JavaType } from "../types/javaType";
import type { Typer } from "../types/typer";
import { javaTypeWithin } from "../types/untyped";
import type { Lowering } from "./lowering";

/** What an import without types gives is `any`. That is reported, once, where it meets one of Java's types. */
export function checkUntypedImport(lowering: Lowering, node: ts.Expression, slot: JavaType | undefined): void {
  const { typer } = lowering;
  if (lowering.dialect.resolved || typer.typeOf(node) !== ANY) return;
  const binding = typer.oncePerFile(untypedImportBehind, node, undefined);
  if (!binding || lowering.doubted.has(binding)) return;
  const specifier = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier as ts.StringLiteral | undefined;
  const isNodes = specifier !== undefined && isBuiltin(specifier.text);
  const { parent } = outermost(node);
  const isJava = (value: ts.Expression): boolean => isJavaOnly(typer.typeOf(value)) && isStated(typer, value);
  const meetsJavaType =
    (slot && (isJavaNumeric(slot) || javaTypeWithin(typer, slot))) ||
    (ts.isBinaryExpression(parent) && operatorOf(parent) && [parent.left, parent.right].some(isJava)) ||
    // Node's own functions are known to take no Java type.
    (!isNodes && ts.isCallOrNewExpression(node) && node.arguments?.some(isJava));
  if (!meetsJavaType) return;
  lowering.doubted.add(binding);
  lowering.report(node, {
    severity: "warning",
    code: "missing-import",
    message: `the types of ${specifier?.getText() ?? "an import"} cannot be found, so what comes from it follows JavaScript's rules here, and what goes to it is not converted`,
    remedy: isNodes
      ? "Install Node's types: npm install --save-dev @types/node"
      : "Correct the path, give its alias under `paths` in tsconfig.json, or install or declare its types.",
  });
}

/** The imported name, or the name of a type, that makes an expression `any`. */
function untypedImportBehind(typer: Typer, expression: ts.Expression): ts.Node | undefined {
  const node = unwrap(expression);
  const behind = (part: ts.Expression | undefined): ts.Node | undefined =>
    part && typer.typeOf(part) === ANY ? typer.oncePerFile(untypedImportBehind, part, undefined) : undefined;
  if (ts.isAssertionExpression(node))
    return ts.isTypeReferenceNode(node.type) ? untyped(typer, node.type.typeName) : undefined;
  if (!ts.isIdentifier(node)) return "expression" in node ? behind(node.expression as ts.Expression) : undefined;
  let declaration: ts.Node | undefined = typer.symbolOf(node)?.valueDeclaration;
  if (!declaration || ts.isModuleDeclaration(declaration)) return untyped(typer, node);
  while (ts.isBindingElement(declaration)) declaration = declaration.parent.parent;
  const { type, initializer } = declaration as ts.VariableDeclaration;
  return type ? (ts.isTypeReferenceNode(type) ? untyped(typer, type.typeName) : undefined) : behind(initializer);
}

function untyped({ checker }: Typer, name: ts.EntityName): ts.Node | undefined {
  let first = name;
  while (ts.isQualifiedName(first)) first = first.left;
  const symbol = checker.resolveName(first.text, first, ts.SymbolFlags.Alias, true);
  return symbol && checker.isUnknownSymbol(checker.getAliasedSymbol(symbol)) ? symbol.declarations?.[0] : undefined;
}

import { ts } from "ts-morph";
import { unwrap } from "../syntax/nodes";
import { symbolOfReference } from "../types/members";
import type { Typer } from "../types/typer";

/** The runtime's functions that stand for `new T[length]`. */
const ALLOCATORS = /^(arrayOfNulls|arrayOfFalse)$/;

/** The `n` of a variable that starts as `new Int32Array(n)` or `arrayOfFalse(n)`. A typed array's may be no number. */
export function allocatedLength(typer: Typer, declaration: ts.Declaration): ts.Expression | undefined {
  const hasInitializer = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
  let creation = hasInitializer && declaration.initializer ? unwrap(declaration.initializer) : undefined;
  if (creation && ts.isAssertionExpression(creation)) creation = creation.expression;
  if (!creation || !(ts.isNewExpression(creation) || ts.isCallExpression(creation))) return undefined;
  const callee = symbolOfReference(typer, creation.expression);
  const allocates = ts.isNewExpression(creation)
    ? typer.runtime.typedArrayOf(callee) !== undefined
    : ALLOCATORS.test(typer.runtime.nameOf(callee) ?? "");
  return allocates && creation.arguments?.length === 1 ? creation.arguments[0] : undefined;
}

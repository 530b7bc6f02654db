import { ts } from "ts-morph";
import type { Problem } from "../diagnostic";
import { factsOf } from "./syntax/fileFacts";
import { RUNTIME_MODULE } from "./syntax/imports";
import { someNode } from "./syntax/nodes";
import type { Typer } from "./types/typer";

/** A Java type that is not imported, or that the runtime lacks, would pass for `any` and convert nothing. */
export function unknownNames(file: ts.SourceFile, javaImports: readonly ts.Statement[], typer: Typer): Problem[] {
  const problem = (node: ts.Node, message: string, remedy: string): Problem => ({
    code: "unknown-name",
    message,
    remedy,
    start: node.getStart(file),
    end: node.end,
  });
  const problems = javaImports.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const bindings = importClause?.namedBindings;
    if ((moduleSpecifier as ts.StringLiteral).text !== RUNTIME_MODULE || !bindings || !ts.isNamedImports(bindings))
      return [];
    return bindings.elements
      .map(({ propertyName, name }) => propertyName ?? name)
      .filter(({ text }) => !typer.runtime.has(text))
      .map((name) =>
        problem(
          name,
          `"${RUNTIME_MODULE}" exports no \`${name.text}\``,
          "Correct the name, or import it from where it is defined.",
        ),
      );
  });

  const anyMeaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace;
  const isUndeclared = (name: string): boolean => !typer.checker.resolveName(name, undefined, anyMeaning, false);
  const missing = new Set(factsOf(file).freeNames.filter((name) => typer.runtime.has(name) && isUndeclared(name)));
  if (missing.size === 0) return problems;
  someNode(file, (node) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isQualifiedName(node)
        ? node.left
        : ts.isPropertyAccessExpression(node) && node.expression;
    if (name && ts.isIdentifier(name) && missing.delete(name.text)) {
      problems.push(problem(name, `\`${name.text}\` is not declared`, `Import it from "${RUNTIME_MODULE}".`));
    }
    return false;
  });
  return problems;
}

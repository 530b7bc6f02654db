import { ts } from "ts-morph";

export const RUNTIME_MODULE = "javashim";
export const JREE_MODULE = "jree";

/** Stands before the first import of a lowered file. Stored files depend on this text. */
export const LOWERED_MARKER = "// javashim: lowered";

export interface Import {
  readonly statement: ts.Statement;
  readonly specifier: ts.StringLiteral;
}

/** The statements that import or re-export another module. */
export function importsOf(file: ts.SourceFile): Import[] {
  return file.statements.flatMap((statement) => {
    let specifier: ts.Expression | undefined;
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) specifier = statement.moduleSpecifier;
    if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) {
      specifier = statement.moduleReference.expression;
    }
    return specifier && ts.isStringLiteral(specifier) ? [{ statement, specifier }] : [];
  });
}

/** The local names that an import binds. */
export function importedNames(statement: ts.Statement): string[] {
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name.text];
  const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
  if (!bindings) return [];
  return ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name.text) : [bindings.name.text];
}

/** Whether the marker stands as a comment between the file's top-level statements. */
export function isMarkedLowered({ text, statements }: ts.SourceFile): boolean {
  if (!text.includes(LOWERED_MARKER)) return false;
  return statements.some((statement) =>
    [
      ...(ts.getTrailingCommentRanges(text, statement.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, statement.pos) ?? []),
    ].some(({ pos, end }) => text.slice(pos, end).trimEnd() === LOWERED_MARKER),
  );
}

/** Declarations keep this statement, where they drop an import that only bodies use. It marks a file as Java code. */
export const JAVA_CODE_MARK = `export type {} from "${RUNTIME_MODULE}";`;

export function isJavaCodeMark(statement: ts.Statement): boolean {
  const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
  return clause !== undefined && ts.isNamedExports(clause) && clause.elements.length === 0;
}

import { ts } from "ts-morph";
import { hasModifier } from "./nodes";
import { RUNTIME_MODULE } from "./imports";

/** Where a name leads: to an export of the runtime (`*` for all of it), to a type alias, or to another module. */
export type Origin =
  | { readonly kind: "runtime"; readonly name: string }
  | { readonly kind: "alias"; readonly declaration: ts.TypeAliasDeclaration }
  | { readonly kind: "module"; readonly file: ts.SourceFile };

export interface Modules {
  /** The parsed module that an import names. */
  open(specifier: string, importer: ts.SourceFile): ts.SourceFile | undefined;
  isRuntimeExport(name: string): boolean;
}

/** Follows names through imports and re-exports by syntax, so that a file which passes through needs no checker. */
export class Origins {
  private readonly exported = new Map<ts.SourceFile, Map<string, Origin | undefined>>();

  constructor(private readonly modules: Modules) {}

  /** The origin of `name` or `a.b.name`, as the top level of its file means it. */
  ofName(name: ts.EntityNameOrEntityNameExpression): Origin | undefined {
    if (ts.isIdentifier(name)) return this.ofLocal(name.getSourceFile(), name.text);
    const [owner, member] = ts.isQualifiedName(name) ? [name.left, name.right] : [name.expression, name.name];
    return this.ofMember(this.ofName(owner), member.text);
  }

  ofMember(owner: Origin | undefined, name: string): Origin | undefined {
    if (owner?.kind === "module") return this.ofExport(owner.file, name);
    if (owner?.kind !== "runtime") return undefined;
    return owner.name !== "*" || this.modules.isRuntimeExport(name) ? { kind: "runtime", name } : undefined;
  }

  ofModule(specifier: ts.Expression): Origin | undefined {
    if (!ts.isStringLiteral(specifier)) return undefined;
    if (specifier.text === RUNTIME_MODULE) return { kind: "runtime", name: "*" };
    const file = this.modules.open(specifier.text, specifier.getSourceFile());
    return file && { kind: "module", file };
  }

  /** The names that an import binds, each with a way to find its origin. */
  bindingsOf(statement: ts.Statement): [ts.Identifier, () => Origin | undefined][] {
    if (ts.isImportEqualsDeclaration(statement)) {
      const { name, moduleReference } = statement;
      return ts.isExternalModuleReference(moduleReference)
        ? [[name, () => this.ofModule(moduleReference.expression)]]
        : [];
    }
    if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
    const { name, namedBindings } = statement.importClause;
    const module = (): Origin | undefined => this.ofModule(statement.moduleSpecifier);
    const found: ReturnType<Origins["bindingsOf"]> = name ? [[name, () => this.ofMember(module(), "default")]] : [];
    if (namedBindings && ts.isNamespaceImport(namedBindings)) return [...found, [namedBindings.name, module]];
    for (const element of namedBindings?.elements ?? [])
      found.push([element.name, () => this.ofMember(module(), (element.propertyName ?? element.name).text)]);
    return found;
  }

  private ofLocal(file: ts.SourceFile, name: string): Origin | undefined {
    for (const statement of file.statements) {
      if (ts.isTypeAliasDeclaration(statement) && statement.name.text === name)
        return { kind: "alias", declaration: statement };
      const binding = this.bindingsOf(statement).find(([local]) => local.text === name);
      if (binding) return binding[1]();
    }
    return undefined;
  }

  private ofExport(file: ts.SourceFile, name: string): Origin | undefined {
    const known = this.exported.get(file) ?? new Map<string, Origin | undefined>();
    this.exported.set(file, known);
    // The first entry ends a circle of re-exports.
    if (!known.has(name)) known.set(name, undefined).set(name, this.findExport(file, name));
    return known.get(name);
  }

  private findExport(file: ts.SourceFile, name: string): Origin | undefined {
    const wholeModules: ts.Expression[] = [];
    for (const statement of file.statements) {
      if (ts.isExportAssignment(statement) && name === "default")
        return ts.isIdentifier(statement.expression) ? this.ofName(statement.expression) : undefined;
      if (exportsOwn(statement, name)) return this.ofLocal(file, name);
      if (!ts.isExportDeclaration(statement)) continue;
      const { exportClause, moduleSpecifier } = statement;
      if (!exportClause) wholeModules.push(moduleSpecifier!);
      else if (ts.isNamespaceExport(exportClause)) {
        if (exportClause.name.text === name) return this.ofModule(moduleSpecifier!);
      } else {
        const element = exportClause.elements.find((each) => each.name.text === name);
        const original = element && (element.propertyName ?? element.name).text;
        if (original === undefined) continue;
        return moduleSpecifier ? this.ofMember(this.ofModule(moduleSpecifier), original) : this.ofLocal(file, original);
      }
    }
    for (const specifier of wholeModules) {
      const origin = this.ofMember(this.ofModule(specifier), name);
      if (origin) return origin;
    }
    return undefined;
  }
}

function exportsOwn(statement: ts.Statement, name: string): boolean {
  const declarations: readonly ts.NamedDeclaration[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declarations.some(
    (node) => node.name && "text" in node.name && node.name.text === name && hasModifier(node, ts.ModifierFlags.Export),
  );
}

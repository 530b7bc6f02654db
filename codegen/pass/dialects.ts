import { ts } from "ts-morph";
import { isJreeFile, isRuntimeFile, type SourceFiles } from "./sourceFiles";
import { factsOf } from "./syntax/fileFacts";
import {
  importedNames,
  importsOf,
  isJavaCodeMark,
  isMarkedLowered,
  JREE_MODULE,
  RUNTIME_MODULE,
} from "./syntax/imports";
import { someNode } from "./syntax/nodes";
import { Origins, type Origin } from "./syntax/origins";
import { JAVASCRIPT, type Dialect } from "./types/dialect";

export interface DialectOptions {
  readonly primitiveModules: ReadonlySet<string>;
  readonly fromJava: boolean;
  readonly uncheckedNulls: boolean;
}

/** An import that brings Java's names into a file. */
interface JavaImport {
  readonly statement: ts.Statement;
  readonly names: readonly string[];
}

/** Decides how each file is read. The answers rest on other files, so they hold until any file changes. */
export class Dialects {
  readonly origins: Origins;
  private readonly dialects = new Map<ts.SourceFile, Dialect>();
  private readonly imports = new Map<ts.SourceFile, readonly JavaImport[]>();

  constructor(
    private readonly files: SourceFiles,
    private readonly options: DialectOptions,
  ) {
    this.origins = new Origins({
      open: (specifier, importer) => this.open(specifier, importer),
      isRuntimeExport: (name) => {
        const checker = files.program.getTypeChecker();
        return (
          checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(files.runtimeEntry)!) !== undefined
        );
      },
    });
  }

  of(file: ts.SourceFile): Dialect {
    let dialect = this.dialects.get(file);
    if (!dialect) this.dialects.set(file, (dialect = this.find(file)));
    return dialect;
  }

  /** The statements that import the runtime, its names through another module, or a module of primitives. */
  javaImportsOf(file: ts.SourceFile): readonly JavaImport[] {
    let found = this.imports.get(file);
    if (found) return found;
    found = importsOf(file).flatMap(({ statement, specifier }) => {
      if (this.isJavaModule(specifier.text, file)) return [{ statement, names: importedNames(statement) }];
      const names = this.origins
        .bindingsOf(statement)
        .flatMap(([name, origin]) => (this.bringsRuntime(name, origin()) ? [name.text] : []));
      return names.length > 0 ? [{ statement, names }] : [];
    });
    this.imports.set(file, found);
    return found;
  }

  private find(file: ts.SourceFile): Dialect {
    const { fileName } = file;
    const isLinked = this.files.get(fileName)?.linked !== undefined;
    const uncheckedNulls = isLinked || this.options.uncheckedNulls;
    if (isRuntimeFile(fileName) || isJreeFile(fileName)) return { ...JAVASCRIPT, javaCode: true, uncheckedNulls };
    const resolved = this.options.fromJava && !file.isDeclarationFile;
    const converted = isLinked || resolved;
    const imports = converted ? [] : this.javaImportsOf(file);
    const usesJava = ({ statement, names }: JavaImport): boolean =>
      isJavaCodeMark(statement) || names.some((name) => factsOf(file).isReferenced(name));
    return {
      javaRules: converted || imports.length > 0,
      javaCode: converted || imports.some(usesJava),
      singleQuotedChars: isLinked,
      uncheckedNulls,
      converted,
      resolved,
      lowered: isMarkedLowered(file),
    };
  }

  private isJavaModule(specifier: string, importer: ts.SourceFile): boolean {
    if (specifier === RUNTIME_MODULE || specifier === JREE_MODULE) return true;
    const { primitiveModules } = this.options;
    return (
      primitiveModules.size > 0 &&
      primitiveModules.has(this.files.resolve(specifier, importer.fileName)?.resolvedFileName ?? "")
    );
  }

  /** A whole module counts only if the file takes one of the runtime's names from it. */
  private bringsRuntime(local: ts.Identifier, origin: Origin | undefined): boolean {
    if (origin?.kind === "alias") return this.options.primitiveModules.has(origin.declaration.getSourceFile().fileName);
    if (origin?.kind !== "module") return origin !== undefined;
    return someNode(local.getSourceFile(), (node) => {
      if (!ts.isIdentifier(node) || node.text !== local.text) return false;
      let reached: Origin | undefined = origin;
      for (let { parent } = node; reached?.kind === "module"; { parent } = parent) {
        const member = ts.isQualifiedName(parent) ? parent.right : ts.isPropertyAccessExpression(parent) && parent.name;
        reached = member ? this.origins.ofMember(reached, member.text) : undefined;
      }
      return this.bringsRuntime(local, reached);
    });
  }

  private open(specifier: string, importer: ts.SourceFile): ts.SourceFile | undefined {
    const target = this.files.resolve(specifier, importer.fileName);
    if (!target || !/\.[cm]?tsx?$/.test(target.extension)) return undefined;
    const path = target.resolvedFileName;
    return this.files.get(path)?.file ?? this.files.peek(path);
  }
}

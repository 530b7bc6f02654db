import { Project, ts } from "ts-morph";
import type { Declarations, DeclaredClass, DeclaredMember, MemberTable } from "./declarations";
import { ShapeReader } from "./shapes";
import { tagOf } from "./tags";

const TREES = ["java", "javax"];
/** Namespaces of functions that take a method's receiver first. */
const HELPERS = ["Strings", "References", "Classes", "Locales", "Reflection", "SystemLoggers"];

interface Export {
  readonly symbol: ts.Symbol;
  readonly path: readonly string[];
}

function targetOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The classes below the trees of packages, with their member classes, and the helpers. */
function findClasses(checker: ts.TypeChecker, module: ts.Symbol): Map<string, Export> {
  const exportsOf = (owner: ts.Symbol): [string, ts.Symbol][] =>
    checker.getExportsOfModule(owner).map((one) => [one.name, targetOf(checker, one)]);
  const root = new Map(exportsOf(module));
  const found = new Map<string, Export>();
  const visit = (qualifiedName: string, owner: Export, isPackage: boolean): void => {
    for (const [name, symbol] of exportsOf(owner.symbol)) {
      const isClass = (isPackage ? /^[A-Z]/ : /^[A-Z][A-Za-z]*[a-z]\w*$/).test(name);
      if (!isClass && !(isPackage && symbol.flags & ts.SymbolFlags.Module)) continue;
      const member = { symbol, path: isPackage && root.get(name) === symbol ? [name] : [...owner.path, name] };
      if (isClass) found.set(`${qualifiedName}.${name}`, member);
      visit(`${qualifiedName}.${name}`, member, !isClass);
    }
  };
  for (const name of TREES) if (root.has(name)) visit(name, { symbol: root.get(name)!, path: [name] }, true);
  for (const name of HELPERS) if (root.has(name)) found.set(name, { symbol: root.get(name)!, path: [name] });
  return found;
}

/** A member class is often an alias, so the class behind it gets the name as well. */
function javaNamesOf(checker: ts.TypeChecker, exported: readonly [string, Export][]): Map<ts.Symbol, string> {
  const behind = exported.flatMap(([name, { symbol }]): [ts.Symbol, string][] => {
    const target = symbol.flags & ts.SymbolFlags.TypeAlias ? checker.getDeclaredTypeOfSymbol(symbol).symbol : undefined;
    return target && target.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) ? [[target, name]] : [];
  });
  return new Map([...behind, ...exported.map(([name, { symbol }]) => [symbol, name] as const)]);
}

function modifiersOf(declaration: ts.Declaration | undefined): ts.ModifierFlags {
  return declaration ? ts.getCombinedModifierFlags(declaration) : ts.ModifierFlags.None;
}

class Reader {
  readonly members: DeclaredMember[] = [];
  private readonly positions = new Map<string, number>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly shapes: ShapeReader,
  ) {}

  classOf({ symbol, path }: Export): DeclaredClass {
    const isValue = (symbol.flags & ts.SymbolFlags.Value) !== 0;
    const isType = (symbol.flags & ts.SymbolFlags.Type) !== 0;
    const type = isType ? this.checker.getDeclaredTypeOfSymbol(symbol) : undefined;
    const value = isValue ? this.checker.getTypeOfSymbol(symbol) : undefined;
    // The type `Object` takes in strings and arrays. Its members are those of the class.
    const instance = type?.isUnion() ? value?.getConstructSignatures()[0]?.getReturnType() : type;
    const typeParameters = symbol.declarations?.flatMap((node) =>
      ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
        ? [node.typeParameters?.length ?? 0]
        : [],
    );
    return {
      path,
      isValue,
      isType,
      isFunction: (type?.getCallSignatures().length ?? 0) > 0,
      typeParameterCount: typeParameters?.[0] ?? 0,
      statics: value ? this.tableOf(value) : {},
      instance: instance && !(instance.flags & ts.TypeFlags.String) ? this.tableOf(instance) : {},
      entries: instance ? this.tableOf(instance, true) : {},
    };
  }

  private tableOf(type: ts.Type, ofEntries = false): MemberTable {
    const table = new Map<string, number[]>();
    const add = (javaName: string, member: DeclaredMember, declaration: ts.Declaration | undefined): void => {
      const modifiers = modifiersOf(declaration);
      if (modifiers & ts.ModifierFlags.Private) return;
      const owner = declaration?.parent;
      const position = this.intern({
        ...member,
        isProtected: modifiers & ts.ModifierFlags.Protected ? true : undefined,
        isFromObject: (owner && ts.isClassLike(owner) && owner.name?.text === "JavaObject") || undefined,
      });
      table.set(javaName, [...(table.get(javaName) ?? []), position]);
    };
    for (const signature of type.getConstructSignatures()) {
      add("new", this.overloadOf("", signature), signature.declaration);
    }
    for (const property of type.getProperties()) {
      const { name } = property;
      if (!/^[a-z]\w*$/i.test(name) || name === "prototype") continue;
      const symbol = targetOf(this.checker, property);
      if ((tagOf(this.checker, symbol, "entry") !== undefined) !== ofEntries) continue;
      const javaNameOf = (one: ts.Symbol): string | undefined => tagOf(this.checker, one, "javaName");
      const signatures = this.checker.getTypeOfSymbol(symbol).getCallSignatures();
      if (!(symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function)))
        add(javaNameOf(symbol) ?? name, { name }, symbol.valueDeclaration);
      for (const signature of signatures) {
        // A function in an object literal keeps its tag where it was declared.
        const declared = signature.declaration && ts.getNameOfDeclaration(signature.declaration);
        const original = declared && this.checker.getSymbolAtLocation(declared);
        const javaName = javaNameOf(symbol) ?? (original && javaNameOf(original)) ?? name;
        add(javaName, this.overloadOf(name, signature), symbol.valueDeclaration);
      }
    }
    return Object.fromEntries(table);
  }

  private overloadOf(name: string, signature: ts.Signature): DeclaredMember {
    const nodes = signature.parameters.map(({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration);
    const tags = signature.getJsDocTags().filter((tag) => tag.name === "javaParameters");
    return {
      name,
      parameters: this.shapes.parametersOf(signature),
      javaParameters: tags.length > 0 ? tags.map(({ text }) => ts.displayPartsToString(text).trim()) : undefined,
      required: nodes.filter((node) => !node?.questionToken && !node?.initializer).length,
      typeParameterCount: signature.typeParameters?.length,
      takesAnyType: signature.typeParameters?.some((one) => !one.getConstraint()) || undefined,
      hasRest: nodes.at(-1)?.dotDotDotToken ? true : undefined,
      givesThis: signature.declaration?.type?.kind === ts.SyntaxKind.ThisType || undefined,
    };
  }

  private intern(member: DeclaredMember): number {
    const key = JSON.stringify(member);
    if (!this.positions.has(key)) this.positions.set(key, this.members.push(member) - 1);
    return this.positions.get(key)!;
  }
}

/** Reads the library whose entry is this TypeScript or declaration file. */
export function readDeclarations(entry: string): Declarations {
  const project = new Project({
    compilerOptions: {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2023.d.ts"],
      types: [],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    },
  });
  const path = project.addSourceFileAtPath(entry).getFilePath();
  const program = project.getProgram().compilerObject;
  const checker = program.getTypeChecker();
  const exported = [...findClasses(checker, checker.getSymbolAtLocation(program.getSourceFile(path)!)!)];
  const reader = new Reader(checker, new ShapeReader(checker, javaNamesOf(checker, exported)));
  const classes = Object.fromEntries(exported.map(([name, one]) => [name, reader.classOf(one)]));
  return { classes, members: reader.members };
}

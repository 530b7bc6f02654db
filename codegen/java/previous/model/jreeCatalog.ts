import { dirname, join } from "node:path";
import { ts } from "ts-morph";
import { findPeer } from "../peers";

/** What jree declares of a class or interface. */
export interface JreeClass {
  readonly typeParameterCount: number;
  /** Whether it exists at run time. */
  readonly isValue: boolean;
  hasMember(name: string, isStatic: boolean): boolean;
  /** Whether the method gives jree's own string object. */
  givesJavaString(method: string): boolean;
}

let catalog: { checker: ts.TypeChecker; root: ts.Symbol } | null | undefined;

/** Reads jree's declarations, on first need. Null if jree is not installed. */
function load(): typeof catalog {
  const manifest = findPeer("jree");
  if (!manifest) return null;
  const entry = join(dirname(manifest), "lib", "index.d.ts");
  const program = ts.createProgram([entry], {
    noLib: true,
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  return { checker, root: checker.getSymbolAtLocation(program.getSourceFile(entry)!)! };
}

export function jreeClass(qualifiedName: string): JreeClass | undefined {
  if (catalog === undefined) catalog = load();
  if (!catalog) return undefined;
  const { checker } = catalog;
  let symbol = catalog.root;
  for (const part of qualifiedName.split(".")) {
    const found = checker.tryGetMemberInModuleExports(part, symbol);
    if (!found) return undefined;
    symbol = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
  }
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
  const instance = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
  const statics = checker.getTypeOfSymbol(symbol);
  return {
    typeParameterCount: instance.typeParameters?.length ?? 0,
    isValue: (symbol.flags & ts.SymbolFlags.Class) !== 0,
    hasMember: (name, isStatic) => (isStatic ? statics : instance).getProperty(name) !== undefined,
    givesJavaString(method) {
      const member = instance.getProperty(method) ?? statics.getProperty(method);
      const signatures = member ? checker.getTypeOfSymbol(member).getCallSignatures() : [];
      return signatures.length > 0 && signatures.every((one) => one.getReturnType().symbol?.name === "JavaString");
    },
  };
}

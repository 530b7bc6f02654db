import { ts } from "ts-morph";
import { BOX_NAMES, PRIMITIVE_NAMES, TYPED_ARRAY_NAMES, type Primitive } from "./javaType";

/** Recognises the runtime's declarations, and the typed arrays, by symbol: a namesake is not one of them. */
export class RuntimeSymbols {
  private readonly exports = new Map<string, ts.Symbol>();
  private readonly names = new Map<ts.Symbol, string>();
  private readonly boxes = new Map<ts.Symbol | undefined, Primitive>();
  private readonly typedArrays = new Map<ts.Symbol | undefined, Primitive>();

  constructor(
    private readonly checker: ts.TypeChecker,
    entry: ts.SourceFile,
  ) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(entry)!)) {
      const symbol = resolveAlias(checker, exported);
      this.exports.set(exported.name, symbol);
      if (checker.isUnknownSymbol(symbol)) continue;
      this.names.set(symbol, exported.name === "JavaObject" ? "Object" : exported.name);
    }
    for (const name of PRIMITIVE_NAMES) {
      this.boxes.set(this.exports.get(BOX_NAMES[name]), name);
      const typedArray = TYPED_ARRAY_NAMES[name];
      if (typedArray) this.typedArrays.set(this.global(typedArray), name);
    }
    this.boxes.delete(undefined);
    this.typedArrays.delete(undefined);
  }

  has(name: string): boolean {
    return this.exports.has(name);
  }

  /** The name under which `javashim` exports a symbol. */
  nameOf(symbol: ts.Symbol | undefined): string | undefined {
    return symbol && this.names.get(symbol);
  }

  boxOf(symbol: ts.Symbol | undefined): Primitive | undefined {
    return this.boxes.get(symbol);
  }

  typedArrayOf(symbol: ts.Symbol | undefined): Primitive | undefined {
    return this.typedArrays.get(symbol);
  }

  /** A type of JavaScript's own library. */
  global(name: string): ts.Symbol | undefined {
    return this.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
  }

  instanceType(name: string): ts.Type {
    return this.checker.getDeclaredTypeOfSymbol(this.exported(name));
  }

  valueType(name: string): ts.Type {
    return this.checker.getTypeOfSymbol(this.exported(name));
  }

  private exported(name: string): ts.Symbol {
    const symbol = this.exports.get(name);
    if (!symbol) throw new Error(`The runtime does not export ${name}`);
    return symbol;
  }
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

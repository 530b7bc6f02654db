import { SyntaxKind, ts } from "ts-morph";
import { isUnlowered } from "../syntax/directives";
import { leftSpine } from "../syntax/nodes";
import { scopeOf, sourceFileOf } from "../syntax/scopes";
import { resolveCall, type Call } from "./calls";
import { classify } from "./classify";
import { evaluate, type Constant } from "./constants";
import { JAVASCRIPT, type Dialect } from "./dialect";
import { typeOfExpression } from "./expressions";
import { ANY, type Bindings, type JavaType } from "./javaType";
import { resolveAlias, RuntimeSymbols } from "./runtimeSymbols";

type Computation<Key, Result> = (typer: Typer, key: Key) => Result;
type Tables = Map<unknown, Map<unknown, unknown>>;

/**
 * Gives expressions their Java types, for one program. The checker is asked about names and
 * declared types; operators and calls are typed here, because emitted code does not type-check.
 */
export class Typer {
  readonly runtime: RuntimeSymbols;
  private readonly tables: Tables = new Map();
  private readonly expressionTables: Tables = new Map();
  private readonly types = new Map<ts.Node, JavaType>();
  private readonly constants = new Map<ts.Node, Constant | undefined>();
  private readonly symbolsByScope = new Map<ts.Node, Map<ts.__String, ts.Symbol>>();
  private readonly typesByScope = new Map<ts.Node, Map<ts.__String, JavaType>>();

  constructor(
    readonly checker: ts.TypeChecker,
    runtimeEntry: ts.SourceFile,
    private readonly dialectOfFile: (file: ts.SourceFile) => Dialect,
  ) {
    this.runtime = new RuntimeSymbols(checker, runtimeEntry);
  }

  dialectOf(node: ts.Node): Dialect {
    const file = sourceFileOf(node);
    return isUnlowered(node, file) ? JAVASCRIPT : this.dialectOfFile(file);
  }

  /** Whether a node is in JavaScript's own library, or in the runtime. */
  isLibrary(node: ts.Node): boolean {
    const file = sourceFileOf(node);
    const { javaCode, javaRules } = this.dialectOfFile(file);
    return (javaCode && !javaRules) || /\/lib\.[\w.]+\.d\.ts$/.test(file.fileName);
  }

  typeOf(node: ts.Expression): JavaType {
    let type = this.types.get(node);
    if (type) return type;
    if (node.kind === SyntaxKind.BinaryExpression) {
      for (const left of leftSpine(node as ts.BinaryExpression, this.types)) this.typeOf(left);
    }
    type = isUnlowered(node, sourceFileOf(node)) ? this.checkedType(node) : typeOfExpression(this, node);
    this.types.set(node, type);
    return type;
  }

  /** JLS 15.29: the value of a constant expression of primitive type. */
  constantOf(node: ts.Expression): Constant | undefined {
    if (this.constants.has(node)) return this.constants.get(node);
    this.constants.set(node, undefined);
    if (node.kind === SyntaxKind.BinaryExpression) {
      for (const left of leftSpine(node as ts.BinaryExpression, this.constants)) this.constantOf(left);
    }
    const constant = evaluate(this, node);
    this.constants.set(node, constant);
    return constant;
  }

  callOf(node: ts.CallExpression | ts.NewExpression): Call {
    return this.oncePerFile(resolveCall, node, UNRESOLVED_CALL);
  }

  /** What a name refers to, through imports. */
  symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    const symbols = tableOf(this.symbolsByScope, scopeOf(name));
    let symbol = symbols.get(name.escapedText);
    if (symbol) return symbol;
    const { parent } = name;
    symbol =
      parent.kind === SyntaxKind.ShorthandPropertyAssignment && (parent as ts.ShorthandPropertyAssignment).name === name
        ? this.checker.getShorthandAssignmentValueSymbol(parent)
        : this.checker.getSymbolAtLocation(name);
    symbol &&= resolveAlias(this.checker, symbol);
    if (symbol) symbols.set(name.escapedText, symbol);
    return symbol;
  }

  classify(type: ts.Type, bindings?: Bindings): JavaType {
    return bindings ? classify(this, type, bindings) : this.once(classify, type, ANY);
  }

  annotatedType(annotation: ts.TypeNode): JavaType {
    const isName =
      ts.isTypeReferenceNode(annotation) && !annotation.typeArguments && ts.isIdentifier(annotation.typeName);
    if (!isName) return this.classify(this.checker.getTypeFromTypeNode(annotation));
    const types = tableOf(this.typesByScope, scopeOf(annotation));
    const name = (annotation.typeName as ts.Identifier).escapedText;
    let type = types.get(name);
    if (!type) types.set(name, (type = this.classify(this.checker.getTypeFromTypeNode(annotation))));
    return type;
  }

  /** What TypeScript makes of a node, narrowed by control flow. Slow beside `typeOf`. */
  checkedType(node: ts.Node): JavaType {
    return this.classify(this.checker.getTypeAtLocation(node));
  }

  /** Computes once for each key. A computation that needs its own result gets `circular`. */
  once<Key, Result>(compute: Computation<Key, Result>, key: Key, circular: NoInfer<Result>): Result {
    return this.remember(this.tables, compute, key, circular);
  }

  /** Like `once`, for what only matters until `forgetExpressions`. */
  oncePerFile<Key, Result>(compute: Computation<Key, Result>, key: Key, circular: NoInfer<Result>): Result {
    return this.remember(this.expressionTables, compute, key, circular);
  }

  /** Drops what is known of single expressions, after a file. Small tables are much faster than large ones. */
  forgetExpressions(): void {
    for (const table of [this.types, this.constants, this.symbolsByScope, this.typesByScope, this.expressionTables])
      table.clear();
  }

  private remember<Key, Result>(tables: Tables, compute: Computation<Key, Result>, key: Key, circular: Result): Result {
    const table = tableOf(tables, compute) as Map<Key, Result>;
    const known = table.get(key);
    if (known !== undefined || table.has(key)) return known as Result;
    table.set(key, circular);
    const result = compute(this, key);
    table.set(key, result);
    return result;
  }
}

function tableOf<Owner, Key, Entry>(tables: Map<Owner, Map<Key, Entry>>, owner: Owner): Map<Key, Entry> {
  let table = tables.get(owner);
  if (!table) tables.set(owner, (table = new Map()));
  return table;
}

const UNRESOLVED_CALL: Call = { slots: [], result: () => ANY };

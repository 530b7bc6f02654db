import { SyntaxKind, ts } from "ts-morph";
import { enclosingFunction } from "../syntax/nodes";
import { join, type Code } from "./code";
import { separatorBefore } from "./layout";
import type { Names } from "./names";

/** Statements that must run before a node: declarations of temporaries, and conversions of variables. */
export class Preludes {
  private readonly pending = new Map<ts.Node, Code[]>();
  private readonly temporaries = new Map<ts.Node | undefined, Set<string>>();

  constructor(private readonly names: Names) {}

  /** A name that is new in the function around `site`. */
  fresh(site: ts.Node, stem: string): string {
    const scope = enclosingFunction(site);
    const taken = this.temporaries.get(scope) ?? new Set();
    const name = this.names.unused(stem, taken);
    this.temporaries.set(scope, taken.add(name));
    return name;
  }

  /** Declares a variable for use at `site`. It is local to each call, so recursion cannot disturb it. */
  temporary(site: ts.Node, stem: string, annotation?: string): string {
    const name = this.fresh(site, stem);
    this.add(ts.findAncestor(site, canHavePrelude)!, `let ${name}${annotation ? `: ${annotation}` : ""};`);
    return name;
  }

  /** Runs a statement first in a body, which need not be a block. */
  atStartOf(body: ts.Statement | ts.ConciseBody, statement: Code): void {
    this.add(ts.isBlock(body) && body.statements.length > 0 ? body.statements[0] : body, statement);
  }

  has(node: ts.Node): boolean {
    return this.pending.size > 0 && this.pending.has(node);
  }

  /** `code`, which stands for `node`, behind its prelude. */
  wrap(node: ts.Node, code: Code): Code {
    const statements = this.pending.get(node)!;
    this.pending.delete(node);
    const separator = isInStatementList(node) ? separatorBefore(node.getSourceFile().text, node.getStart()) : " ";
    const prelude = statements.flatMap((statement) => [statement, separator]);
    if (isInStatementList(node)) return join(prelude, code);
    if (!ts.isExpression(node)) return join("{ ", prelude, code, " }");
    const block = join("{ ", prelude, "return ", code, "; }");
    return ts.isArrowFunction(node.parent) ? block : join("(() => ", block, ")()");
  }

  private add(node: ts.Node, statement: Code): void {
    const statements = this.pending.get(node);
    if (statements) statements.push(statement);
    else this.pending.set(node, [statement]);
  }
}

export function isInStatementList({ parent }: ts.Node): boolean {
  const { kind } = parent;
  return (
    kind === SyntaxKind.Block ||
    kind === SyntaxKind.SourceFile ||
    kind === SyntaxKind.ModuleBlock ||
    kind === SyntaxKind.CaseClause ||
    kind === SyntaxKind.DefaultClause
  );
}

function canHavePrelude(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isArrowFunction(parent)) return parent.body === node;
  if (ts.isPropertyDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
    return parent.initializer === node;
  return isInStatementList(node) && !ts.isExpression(node);
}

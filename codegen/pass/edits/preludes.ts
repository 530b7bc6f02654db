import { SyntaxKind, ts } from "ts-morph";
import { enclosingFunction } from "../syntax/nodes";
import { join, type Code, type Span } from "./code";
import { lineBreakOf, separatorBefore } from "./layout";
import type { Names } from "./names";

/** Statements that lowering adds: declarations of temporaries and constants, and conversions of variables. */
export class Preludes {
  private readonly pending = new Map<ts.Node, Code[]>();
  private readonly temporaries = new Map<ts.Node | undefined, Set<string>>();
  /** The names of the constants declared beside a statement, by their initialisers. */
  private readonly constants = new Map<ts.Node, Map<string, string>>();
  /** Insertions behind statements that may be lowered already. */
  readonly lateEdits: [Span, Code][] = [];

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

  /** The name of a constant that is declared once, before a statement of a list that is being lowered. */
  constantBefore(statement: ts.Statement, stem: string, initializer: string): string {
    return this.constant(statement, stem, initializer, (declaration) => this.add(statement, declaration));
  }

  /** The same behind a statement of the file that ends in a semicolon, and behind the comments on its line. */
  constantAfter(statement: ts.Statement, stem: string, initializer: string): string {
    const { text } = statement.getSourceFile();
    const comment = ts.getTrailingCommentRanges(text, statement.end)?.at(-1);
    const end = comment?.end ?? statement.end;
    const separator = comment ? lineBreakOf(text) : separatorBefore(text, statement.getStart());
    return this.constant(statement, stem, initializer, (declaration) =>
      this.lateEdits.push([{ start: end, end }, separator + declaration]),
    );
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

  private constant(beside: ts.Node, stem: string, initializer: string, declare: (text: string) => void): string {
    const declared = this.constants.get(beside) ?? new Map<string, string>();
    let name = declared.get(initializer);
    if (!name) {
      name = this.fresh(beside, stem);
      this.constants.set(beside, declared.set(initializer, name));
      declare(`const ${name} = ${initializer};`);
    }
    return name;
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

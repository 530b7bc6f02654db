import { SyntaxKind, ts } from "ts-morph";
import { lastAtOrBefore } from "../edits/textEdit";
import { isAssignmentOperator, isIncrement, someNode, unwrap } from "./nodes";
import { isShortCircuit } from "./operators";

/** How deep syntax may nest. The left operands of a chain of arithmetic operators do not count. */
export const MAX_DEPTH = 500;

const DECLARATIONS: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.Parameter,
  SyntaxKind.BindingElement,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ClassExpression,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.EnumMember,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.TypeParameter,
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.NamespaceImport,
  SyntaxKind.ImportEqualsDeclaration,
]);

/** What one walk over a file's syntax tells about its names, before any type is known. */
export class FileFacts {
  /** The first node found that nests deeper than `MAX_DEPTH`. */
  tooDeep: ts.Node | undefined;
  private readonly declarations = new Map<string, number>();
  private readonly references = new Set<string>();
  private readonly assignments = new Map<string, number[]>();
  private readonly angles: number[] = [];

  constructor(file: ts.SourceFile) {
    const nodes: ts.Node[] = [file];
    const depths = [0];
    let depth = 0;
    const enqueue = (child: ts.Node): void => {
      if (child.kind === SyntaxKind.Identifier) return this.noteName(child as ts.Identifier);
      if (child.kind === SyntaxKind.LessThanToken || child.kind === SyntaxKind.LessThanLessThanToken)
        this.angles.push(child.end);
      if (child.kind <= SyntaxKind.LastToken) return;
      nodes.push(child);
      depths.push(continuesChain(child) ? depth : depth + 1);
    };
    for (let node = nodes.pop(); node; node = nodes.pop()) {
      depth = depths.pop()!;
      if (depth > MAX_DEPTH) this.tooDeep ??= node;
      const target = assignedBy(node);
      if (target) this.noteAssignment(unwrap(target));
      ts.forEachChild(node, enqueue);
    }
    for (const positions of [this.angles, ...this.assignments.values()]) positions.sort((a, b) => a - b);
  }

  /** How often a name is declared, in any scope. */
  declarationCount(name: string): number {
    return this.declarations.get(name) ?? 0;
  }

  /** The names that the file uses and does not declare. */
  get freeNames(): string[] {
    return [...this.references].filter((name) => !this.declarations.has(name));
  }

  isReferenced(name: string): boolean {
    return this.references.has(name);
  }

  isTaken(name: string): boolean {
    return this.declarations.has(name) || this.references.has(name);
  }

  /** How often a variable of this name is assigned inside `scope`. A namesake counts too, which is safe. */
  assignmentCount(name: string, scope: ts.TextRange): number {
    const positions = this.assignments.get(name);
    return positions ? lastAtOrBefore(positions, scope.end) - lastAtOrBefore(positions, scope.pos) : 0;
  }

  /** Where the last operator `<` or `<<` before `offset` ends. */
  angleBefore(offset: number): number | undefined {
    return this.angles[lastAtOrBefore(this.angles, offset)];
  }

  private noteName(name: ts.Identifier): void {
    const parent = name.parent as ts.NamedDeclaration;
    if (parent.name !== name || parent.kind === SyntaxKind.ShorthandPropertyAssignment) {
      const isMember = parent.kind === SyntaxKind.QualifiedName && (name.parent as ts.QualifiedName).right === name;
      if (!isMember && parent.kind !== SyntaxKind.ImportSpecifier) this.references.add(name.text);
    } else if (DECLARATIONS.has(parent.kind)) {
      this.declarations.set(name.text, this.declarationCount(name.text) + 1);
    }
  }

  private noteAssignment(target: ts.Node): void {
    someNode(target, (node) => {
      if (node.kind === SyntaxKind.Identifier) {
        const { text, end } = node as ts.Identifier;
        const positions = this.assignments.get(text);
        if (positions) positions.push(end);
        else this.assignments.set(text, [end]);
      }
      const isMember =
        node.kind === SyntaxKind.PropertyAccessExpression || node.kind === SyntaxKind.ElementAccessExpression;
      return isMember ? "skip" : false;
    });
  }
}

/** TypeScript walks down the left of a chain in a loop, except for `&&`, `||` and `??`. */
function continuesChain(node: ts.Node): boolean {
  const { left, operatorToken } = node.parent as ts.BinaryExpression;
  return node.kind === SyntaxKind.BinaryExpression && left === node && !isShortCircuit(operatorToken.kind);
}

function assignedBy(node: ts.Node): ts.Expression | undefined {
  if (node.kind === SyntaxKind.BinaryExpression) {
    const { left, operatorToken } = node as ts.BinaryExpression;
    return isAssignmentOperator(operatorToken.kind) ? left : undefined;
  }
  if (node.kind === SyntaxKind.ForOfStatement || node.kind === SyntaxKind.ForInStatement) {
    const { initializer } = node as ts.ForInOrOfStatement;
    return ts.isVariableDeclarationList(initializer) ? undefined : initializer;
  }
  return isIncrement(node) ? node.operand : undefined;
}

const cache = new WeakMap<ts.SourceFile, FileFacts>();

export function factsOf(file: ts.SourceFile): FileFacts {
  let facts = cache.get(file);
  if (!facts) cache.set(file, (facts = new FileFacts(file)));
  return facts;
}

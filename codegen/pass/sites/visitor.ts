import { SyntaxKind, ts } from "ts-morph";
import type { Problem } from "../../diagnostic";
import { isSame, splice, type Code, type Span } from "../edits/code";
import type { Names } from "../edits/names";
import { precedenceOf, requiredPrecedence } from "../edits/precedence";
import { isInStatementList, Preludes } from "../edits/preludes";
import { guardStatement } from "../edits/semicolons";
import type { SiteKind } from "../api";
import { assign } from "../rules/assignmentConversion";
import { keepInferredType } from "../rules/exports/annotations";
import { asFloatLiteral } from "../rules/literals";
import type { ChildRule, Complaint, Lowering, PassOptions } from "../rules/lowering";
import { withStanding } from "../rules/mixed/operators";
import type { Range } from "../rules/range";
import { asCharText } from "../rules/stringConversion";
import { checkUnloweredCode } from "../rules/unloweredCode";
import { checkUntypedImport } from "../rules/untypedImports";
import { at, type Value } from "../rules/value";
import { lowerWordRead } from "../rules/words/reads";
import { directivesOf } from "../syntax/directives";
import { factsOf, type FileFacts } from "../syntax/fileFacts";
import type { Dialect } from "../types/dialect";
import { primitiveOf, PRINTABLE, type JavaType } from "../types/javaType";
import { slotOf } from "../types/slots";
import type { Typer } from "../types/typer";
import { lowerChain } from "./chains";
import { EXPRESSION_RULES, NODE_RULES } from "./ruleTable";

/** Nodes that hold no code that runs. */
const INERT: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.ImportDeclaration,
  SyntaxKind.ImportEqualsDeclaration,
  SyntaxKind.ExportDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.TypeParameter,
  SyntaxKind.IndexSignature,
  SyntaxKind.OmittedExpression,
  SyntaxKind.JsxClosingElement,
  SyntaxKind.MetaProperty,
]);

/** Tokens that may need a new spelling anywhere. */
const LITERALS: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.NumericLiteral,
  SyntaxKind.BigIntLiteral,
  SyntaxKind.StringLiteral,
]);

/** Tokens that change only by flowing into a slot. */
const OPERANDS: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.Identifier,
  SyntaxKind.NullKeyword,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
  SyntaxKind.NoSubstitutionTemplateLiteral,
]);

/** The one walk over a file. It finds every site, hands it to its rule, and composes what the rules give. */
export class Visitor implements Lowering {
  readonly source: string;
  readonly dialect: Dialect;
  readonly facts: FileFacts;
  readonly preludes: Preludes;
  readonly ranges = new Map<ts.Declaration, Range>();
  readonly counterBounds = new Map<ts.Declaration, ts.Declaration>();
  readonly words: Lowering["words"] = { uses: new Map(), readIn: new Map() };
  readonly doubted = new Set<ts.Node>();
  readonly problems: Problem[] = [];
  readonly sites: Partial<Record<SiteKind, number>> = {};
  /** The statement being lowered, for the report if lowering itself fails. */
  statement: ts.Node;
  private readonly unlowered: ReadonlySet<ts.Node>;
  /** The left operand of a chain, lowered ahead of its parent. */
  private ahead: { readonly node: ts.Node; readonly value: Value } | undefined;

  constructor(
    readonly file: ts.SourceFile,
    readonly typer: Typer,
    readonly options: PassOptions,
    readonly names: Names,
  ) {
    this.source = file.text;
    this.statement = file;
    this.dialect = typer.dialectOf(file);
    this.facts = factsOf(file);
    this.unlowered = directivesOf(file).unlowered;
    this.preludes = new Preludes(names);
  }

  value(node: ts.Expression, slot?: JavaType): Value {
    if (this.ahead?.node === node) return this.ahead.value;
    // Ahead of the chain, whose links would lower each byte by itself.
    const word = lowerWordRead(this, node);
    if (word) return word;
    const isChain = node.kind === SyntaxKind.BinaryExpression && (node as ts.BinaryExpression).left.kind === node.kind;
    if (!isChain) return this.applyRule(node, slot);
    return lowerChain(this, node as ts.BinaryExpression, (link, left) => {
      this.ahead = left && { node: link.left, value: left };
      return this.applyRule(link);
    });
  }

  into(node: ts.Expression, slot: JavaType | undefined): Value {
    let literal: Value | undefined;
    if (slot === PRINTABLE) literal = asCharText(this, node);
    else if (slot && primitiveOf(slot) === "float") literal = asFloatLiteral(this, node);
    const value = assign(this, node, literal ?? this.value(node, slot), slot);
    if (slot) checkUntypedImport(this, node, slot);
    return slot ? keepInferredType(this, node, value, slot) : value;
  }

  children(node: ts.Node, rule?: ChildRule): Code {
    const replacements: [Span, Code][] = [];
    ts.forEachChild(node, (child) => {
      if (this.unlowered.has(child)) checkUnloweredCode(this, child);
      const result = this.unlowered.has(child) ? undefined : (rule?.(child) ?? this.visit(child));
      if (result === undefined && !this.preludes.has(child)) return;
      const span = this.span(child);
      let code = result === undefined ? span : this.placed(child, span, result);
      if (this.preludes.has(child)) code = this.preludes.wrap(child, code);
      if (isSame(code, span)) return;
      const isStatement = (isInStatementList(child) && ts.isStatement(child)) || ts.isPropertyDeclaration(child);
      replacements.push([span, isStatement ? guardStatement(child, span, code, this.source) : code]);
    });
    const whole = node === this.file ? { start: 0, end: node.end } : this.span(node);
    return replacements.length === 0 ? whole : splice(whole, replacements);
  }

  rebuilt(node: ts.Expression, rule?: ChildRule, type: JavaType = this.typer.typeOf(node)): Value {
    return { code: this.children(node, rule), precedence: precedenceOf(node), type };
  }

  span(node: ts.Node): Span {
    return { start: node.getStart(this.file), end: node.end };
  }

  count(kind: SiteKind): void {
    this.sites[kind] = (this.sites[kind] ?? 0) + 1;
  }

  report(node: ts.Node, complaint: Complaint): void {
    this.problems.push({ ...complaint, ...this.span(node) });
  }

  protected applyRule(node: ts.Expression, slot?: JavaType): Value {
    const rule = EXPRESSION_RULES.get(node.kind);
    return withStanding(this, node, rule ? rule(this, node as never, slot) : this.rebuilt(node));
  }

  private visit(node: ts.Node): Value | Code | undefined {
    const { kind, parent } = node;
    if (kind <= SyntaxKind.LastToken) {
      if (!LITERALS.has(kind) && !OPERANDS.has(kind)) return undefined;
      const isName =
        (parent as ts.NamedDeclaration).name === node || (parent as ts.BindingElement).propertyName === node;
      if (isName || parent.kind === SyntaxKind.JsxAttribute) return undefined;
      const slot = slotOf(this.typer, node as ts.Expression);
      return slot || LITERALS.has(kind) ? this.into(node as ts.Expression, slot) : undefined;
    }
    if (INERT.has(kind) || (kind >= SyntaxKind.FirstTypeNode && kind <= SyntaxKind.LastTypeNode)) return undefined;
    if (kind >= SyntaxKind.FirstStatement && kind <= SyntaxKind.LastStatement) this.statement = node;
    const rule = NODE_RULES.get(kind);
    if (rule) return rule(this, node as never);
    const isValue =
      EXPRESSION_RULES.has(kind) ||
      (ts.isExpression(node) && kind !== SyntaxKind.ExpressionWithTypeArguments && kind !== SyntaxKind.JsxExpression);
    return isValue ? this.into(node as ts.Expression, slotOf(this.typer, node as ts.Expression)) : this.children(node);
  }

  /** Fits what a node became into the node's place. */
  private placed(node: ts.Node, span: Span, result: Value | Code): Code {
    if (typeof result === "string" || !("precedence" in result)) return result;
    return isSame(result.code, span) ? span : at(result, requiredPrecedence(node));
  }
}

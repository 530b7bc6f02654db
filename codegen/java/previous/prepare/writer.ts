import { lastAtOrBefore } from "../../../pass/edits/textEdit";
import { memoize } from "../memoize";
import { freeName } from "../../../pass/emitted/overloadNames";
import { Placeholders, type Role } from "../placeholders";
import type { Plan } from "../plan/plan";
import type { JavaFile } from "../syntax/file";
import type { JavaNode } from "../syntax/node";
import { declaredNames, Imports, RESERVED_WORDS } from "./imports";

/** Gives the prepared Java for a node, or undefined to have its children written as they stand. */
export type Rule = (node: JavaNode, writer: Writer) => string | undefined;
export type Rules = Readonly<Record<string, Rule>>;

const commentStarts = memoize((file: JavaFile) => file.comments.map(({ start }) => start));

/** Writes the prepared Java of one module. */
export class Writer {
  readonly placeholders = new Placeholders();
  readonly imports: Imports;
  /** The files whose classes the module holds. */
  readonly sources: readonly JavaFile[];
  /** Local and anonymous classes, which the converter only handles at the top level. */
  readonly hoistedClasses: string[] = [];
  /** Declarations that must come before the statement being written. */
  pending: string[] | undefined;
  /** Set while writing what the converter will not see, so that it must be TypeScript already. */
  isBypassing = false;
  readonly renamed = new Map<JavaNode, string>();
  private readonly classNames: ReadonlySet<string>;
  private readonly added = new Set<string>();

  constructor(
    readonly plan: Plan,
    readonly file: JavaFile,
    private readonly rule: Rule,
  ) {
    this.classNames = new Set(declaredNames(plan).values());
    this.sources = [...new Set(plan.layout.modules.get(file)?.map(({ node }) => node.file))];
    const declarations = this.sources.flatMap(({ root }) => root.descendants()).filter(isLocalName);
    this.imports = new Imports(
      plan,
      file,
      declarations.map(({ text }) => text).filter((name) => !this.classNames.has(name)),
    );
  }

  write(node: JavaNode): string {
    return this.rule(node, this) ?? this.children(node);
  }

  /** The node as it stands, with its layout and comments. `override` may give other text for a child. */
  children(node: JavaNode, override?: (child: JavaNode) => string | undefined): string {
    const { children } = node;
    if (children.length === 0) return node.text;
    const piece = (child: JavaNode, index: number): string =>
      (index > 0 ? this.gap(children[index - 1], child) : "") + (override?.(child) ?? this.write(child));
    return children.map(piece).join("");
  }

  gap(before: JavaNode, after: JavaNode): string {
    return this.between(before.file, before.end, after.start);
  }

  /** The line breaks, spaces and comments in a range that holds no token. */
  between(file: JavaFile, from: number, to: number): string {
    let text = "";
    const space = (end: number): string => file.text.slice(from, end).replace(/[^\n]+/g, " ");
    for (let index = lastAtOrBefore(commentStarts(file), from - 1) + 1; file.comments[index]?.start < to; index++) {
      const comment = file.comments[index];
      const placeholder = this.text(comment.text, comment);
      text += space(comment.start) + (comment.is("line_comment") ? `//${placeholder}` : `/*${placeholder}*/`);
      from = comment.end;
    }
    return text + space(to);
  }

  /** An identifier that stands for TypeScript text. */
  text(typescript: string, origin: JavaNode | undefined, role?: Role): string {
    return this.placeholders.add(typescript, origin, role);
  }

  /** A comment that stands for TypeScript text, for the places where Java allows no identifier. */
  aside(typescript: string, origin: JavaNode | undefined, role?: Role): string {
    return `/*${this.text(typescript, origin, role)}*/`;
  }

  /** A placeholder for an expression that goes around the converter. */
  bypass(node: JavaNode): string {
    const wasBypassing = this.isBypassing;
    this.isBypassing = true;
    const text = this.write(node);
    this.isBypassing = wasBypassing;
    return this.placeholders.add(text, node, "text", true);
  }

  /** An expression made of TypeScript `texts` with prepared Java `expressions` between them. */
  template(origin: JavaNode, texts: readonly string[], expressions: readonly string[]): string {
    const inner = expressions.map((java, index) =>
      index > 0 ? `${this.text(texts[index], origin, "glue")}, ${java}` : java,
    );
    return `${this.text(texts[0], origin, "open")}(${inner.join(", ")}, ${this.text(texts.at(-1)!, origin, "close")})`;
  }

  /** The TypeScript name of a local variable. */
  variableName(variable: JavaNode): string {
    const { text } = variable;
    if (this.renamed.has(variable)) return this.renamed.get(variable)!;
    const isFree = (name: string): boolean => !RESERVED_WORDS.has(name) && !this.classNames.has(name);
    return isFree(text) ? text : freeName(`_${text}`, (name) => !isFree(name) || this.plan.identifiers.has(name));
  }

  /** A name for a variable that the preparation adds. */
  freshName(wanted: string): string {
    const name = freeName(wanted, (candidate) => this.plan.identifiers.has(candidate) || this.added.has(candidate));
    this.added.add(name);
    return name;
  }
}

const VARIABLE_HOLDERS = [
  "variable_declarator",
  "formal_parameter",
  "catch_formal_parameter",
  "enhanced_for_statement",
  "instanceof_expression",
  "resource",
];

function isLocalName(node: JavaNode): boolean {
  if (node.is("type_identifier")) return node.parent.is("type_parameter");
  if (!node.is("identifier")) return false;
  if (node.field === "parameters" || node.parent.is("inferred_parameters")) return true;
  const isMember = node.parent.parent?.is("field_declaration", "constant_declaration");
  return node.field === "name" && !isMember && node.parent.is(...VARIABLE_HOLDERS);
}

import type { JavaFile } from "./file";

/** A node of a Java syntax tree. Types and field names are those of the tree-sitter grammar. */
export class JavaNode {
  parent!: JavaNode;
  /** The position among the parent's children. */
  index = 0;
  /** Tokens too, but no comments. */
  children: JavaNode[] = [];

  constructor(
    readonly file: JavaFile,
    public type: string,
    public start: number,
    public end: number,
    readonly isNamed = true,
    public field?: string,
  ) {}

  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  /** The children that are not mere tokens. */
  get parts(): JavaNode[] {
    return this.children.filter((child) => child.isNamed);
  }

  /** The child in a field that the grammar requires. */
  get(field: string): JavaNode {
    return this.find(field)!;
  }

  find(field: string): JavaNode | undefined {
    return this.children.find((child) => child.field === field);
  }

  all(field: string): JavaNode[] {
    return this.children.filter((child) => child.field === field);
  }

  child(type: string): JavaNode | undefined {
    return this.children.find((child) => child.type === type);
  }

  is(...types: string[]): boolean {
    return types.includes(this.type);
  }

  has(modifier: string): boolean {
    return this.child("modifiers")?.child(modifier) !== undefined;
  }

  contains(other: JavaNode): boolean {
    return this.file === other.file && this.start <= other.start && other.end <= this.end;
  }

  /** The nearest ancestor of one of these types. */
  ancestor(...types: string[]): JavaNode | undefined {
    let node: JavaNode | undefined = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** This node and the named nodes below it in source order, leaving out what `skips` accepts. */
  descendants(skips: (node: JavaNode) => boolean = () => false): JavaNode[] {
    const found: JavaNode[] = [];
    const pending: JavaNode[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node);
      for (const child of node.parts.reverse()) if (!skips(child)) pending.push(child);
    }
    return found;
  }

  adopt(children: JavaNode[]): this {
    this.children = children;
    children.forEach((child, index) => Object.assign(child, { parent: this, index }));
    return this;
  }
}

export function unparenthesized(node: JavaNode): JavaNode {
  return node.is("parenthesized_expression") ? unparenthesized(node.parts[0]) : node;
}

/** The node with the parentheses around it. */
export function withParentheses(node: JavaNode): JavaNode {
  return node.parent.is("parenthesized_expression") && node.parent.field !== "condition"
    ? withParentheses(node.parent)
    : node;
}

/** Whether an assignment, `++` or `--` changes this variable or element. */
export function isAssigned(node: JavaNode): boolean {
  const { parent, field } = withParentheses(node);
  return parent.is("update_expression") || (parent.is("assignment_expression") && field === "left");
}

/** Whether evaluating the expression could change anything. */
export function hasEffects(node: JavaNode): boolean {
  const effects = ["method_invocation", "object_creation_expression", "assignment_expression", "update_expression"];
  return node.descendants().some((part) => part.is(...effects));
}

export function isLabel({ parent }: JavaNode): boolean {
  return parent.is("labeled_statement", "break_statement", "continue_statement");
}

export const CLASS_BODIES = ["class_body", "interface_body", "enum_body"];
export const TYPE_DECLARATIONS = ["class_declaration", "interface_declaration", "enum_declaration"];

/** Whether the node does nothing when the program runs. Assertions are off unless the JVM is told otherwise. */
export function isInert(node: JavaNode): boolean {
  return (
    node.is("modifiers", "marker_annotation", "annotation", "annotation_type_declaration", "assert_statement") ||
    node.is("package_declaration", "import_declaration", "module_declaration", "throws", "permits")
  );
}

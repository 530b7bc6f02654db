// Where the tree-sitter grammar departs from the JLS.
import { JavaNode } from "./node";

const LONG_CHAIN = 40;

/** JLS 3.10.1 allows `1__0` and `0_7`. The parser gets zeros in their place, which changes no other token's kind. */
export function withoutUnderscores(text: string): string {
  let followsDigit = false;
  const pieces = text.split("_").map((piece, index) => {
    const separator = index === 0 ? "" : followsDigit ? "0" : "_";
    if (piece !== "") followsDigit = "0123456789abcdefABCDEF".includes(piece.at(-1)!);
    return separator + piece;
  });
  return pieces.join("");
}

/** JLS 15.16: `(a) - b` subtracts, since a reference cast takes no `+` or `-` operand. Gives each such `a`. */
export function misreadCasts(nodes: readonly JavaNode[]): JavaNode[] {
  return nodes
    .filter((node) => node.is("cast_expression") && "+-".includes(node.file.text[node.get("value").start]))
    .map((node) => node.get("type"))
    .filter((type) => type.is("type_identifier", "scoped_type_identifier"));
}

/** Makes `target` the expression that was misread as the type `name`. */
export function nameAsExpression(name: JavaNode, target: JavaNode): JavaNode {
  target.type = name.is("type_identifier") ? "identifier" : "field_access";
  const fields = ["object", undefined, "field"];
  return target.adopt(
    name.children.map((part, index) => {
      const copy = new JavaNode(part.file, part.type, part.start, part.end, part.isNamed, fields[index]);
      return part.isNamed ? nameAsExpression(part, copy) : copy;
    }),
  );
}

/** JLS 15.14: postfix `++` binds tighter than a cast or a prefix operator, so `(int) i++` is `(int) (i++)`. */
export function rebindPostfix(update: JavaNode): void {
  const [outer, operator] = update.children;
  if (!outer.is("cast_expression", "unary_expression")) return;
  const operand = outer.children.at(-1)!;
  const inner = new JavaNode(update.file, update.type, operand.start, update.end, true, operand.field);
  operand.field = undefined;
  update.type = outer.type;
  update.adopt([...outer.children.slice(0, -1), inner.adopt([operand, operator])]);
  rebindPostfix(inner);
}

/** Turns a long run of binary operators into one `operator_chain` node, so that nothing recurses along it. */
export function flattenLongChains(nodes: readonly JavaNode[]): void {
  for (const top of nodes) {
    if (!top.is("binary_expression") || (top.field === "left" && top.parent.is("binary_expression"))) continue;
    const links: JavaNode[] = [];
    for (let link = top; link.is("binary_expression"); link = link.children[0]) links.push(link);
    if (links.length < LONG_CHAIN) continue;
    const first = links.at(-1)!.children[0];
    const rest = links.reverse().flatMap((link) => link.children.slice(1));
    for (const link of links) link.type = "operator_chain";
    top.adopt([first, ...rest]);
  }
}

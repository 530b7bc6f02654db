// Members and classes are written one by one, and some move. Each takes the comments before it and beside it along.
import type { JavaNode } from "../syntax/node";
import type { Writer } from "./writer";

/** Where the line on which the node ends does, after any comments there. No further than the next token. */
function lineEnd(node: JavaNode, limit: number): number {
  const { text, comments } = node.file;
  const end = text.indexOf("\n", node.end);
  if (end < 0 || end > limit) return node.end;
  const isBare = text.slice(node.end, end).trim() === "";
  return isBare ? end : (comments.find((comment) => comment.start < end && end < comment.end)?.start ?? end);
}

function neighbour(node: JavaNode, step: 1 | -1): JavaNode | undefined {
  return node.parent && (node.parent.children[node.index + step] ?? neighbour(node.parent, step));
}

export function leadingComments(node: JavaNode, writer: Writer): string {
  const before = neighbour(node, -1);
  return writer.between(node.file, before ? lineEnd(before, node.start) : 0, node.start).replace(/^ *\n/, "");
}

export function trailingComments(node: JavaNode, writer: Writer): string {
  const next = neighbour(node, 1);
  const separator = next?.is("enum_body_declarations") ? next.children[0] : next;
  if (node.is("enum_constant") && separator?.is(",", ";")) return trailingComments(separator, writer);
  return writer.between(node.file, node.end, lineEnd(node, next?.start ?? node.file.text.length)).trimEnd();
}

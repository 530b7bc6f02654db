import { invalid, unsupported } from "../problems";
import { type JavaNode, TYPE_DECLARATIONS } from "./node";

const TOP_LEVEL = [...TYPE_DECLARATIONS, "record_declaration", "annotation_type_declaration", ";"];
const HEADERS = ["package_declaration", "import_declaration", "module_declaration"];
const STATEMENT_EXPRESSIONS = [
  "assignment_expression",
  "update_expression",
  "method_invocation",
  "object_creation_expression",
  "switch_expression",
];
const NEWER = new Map([
  ["record_pattern", "a record pattern"],
  ["type_pattern", "a pattern in a switch"],
  ["underscore_pattern", "an unnamed variable"],
  ["template_expression", "a string template"],
]);

/** Reports the first syntax error, or else what the lenient grammar lets through. True if there is nothing. */
export function checkSyntax(nodes: readonly JavaNode[]): boolean {
  const broken = nodes.find((node) => node.is("ERROR") || node.type.startsWith("MISSING "));
  if (broken) {
    const message = broken.is("ERROR") ? "syntax error" : `syntax error: \`${broken.type.slice(8)}\` expected`;
    invalid(broken, message);
    return false;
  }
  let isSound = true;
  for (const node of nodes) {
    const [message, newer] = [faultOf(node), NEWER.get(node.type)];
    if (message) invalid(node, `syntax error: ${message}`);
    if (newer) unsupported(node, `${newer}, which is newer than Java 17,`, "Write it in Java 17.");
    if (message || newer) isSound = false;
  }
  return isSound;
}

function faultOf(node: JavaNode): string | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (parent.is("program")) {
    return node.is(...TOP_LEVEL, ...HEADERS) ? undefined : "a class, interface, enum or record is expected here";
  }
  switch (node.type) {
    case "import_declaration":
    case "package_declaration":
      return "this belongs at the top of the file";
    case "expression_statement":
      return parent.is("switch_rule") || node.parts[0].is(...STATEMENT_EXPRESSIONS) ? undefined : "not a statement";
    case "local_variable_declaration":
      return ["body", "consequence", "alternative"].includes(node.field!) ? "a declaration needs a block" : undefined;
    case "string_literal":
      return node.text.startsWith('"""') || !node.text.includes("\n") ? undefined : "the string is not closed";
    default:
      return undefined;
  }
}

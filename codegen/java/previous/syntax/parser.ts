import { createRequire } from "node:module";
import { join } from "node:path";
import type TreeSitter from "web-tree-sitter";
import { applyEdits } from "../../../pass/edits/textEdit";
import { packageRoot } from "../../../files/packagePaths";
import { unsupported } from "../problems";
import type { JavaFile } from "./file";
import { flattenLongChains, misreadCasts, nameAsExpression, rebindPostfix, withoutUnderscores } from "./misreadings";
import { JavaNode } from "./node";
import { expandRecords } from "./records";
import { checkSyntax } from "./syntaxChecks";
import { changesTokens, unicodeEscapes } from "./unicodeEscapes";

/** Later stages recurse over the tree, and so does TypeScript. Chains of operators do not count. */
export const MAX_DEPTH = 500;

/** Fills in the file's tree. After a syntax error, which the file holds, the tree is empty. */
export type ParseJava = (file: JavaFile) => void;

let loading: Promise<ParseJava> | undefined;

export function loadParser(): Promise<ParseJava> {
  loading ??= (async () => {
    const require = createRequire(join(packageRoot, "package.json"));
    const Parser: typeof TreeSitter = require("web-tree-sitter");
    await Parser.init();
    const parser = new Parser();
    parser.setLanguage(await Parser.Language.load(require.resolve("tree-sitter-java/tree-sitter-java.wasm")));
    return (file) => parse(parser, file);
  })();
  return loading;
}

function parse(parser: TreeSitter, file: JavaFile): void {
  file.edit(unicodeEscapes(file.text).filter(changesTokens));
  let nodes = readCorrected(parser, file);
  if (nodes.some((node) => node.is("ERROR"))) {
    file.edit(unicodeEscapes(file.text));
    nodes = readCorrected(parser, file);
  }
  if (!checkSyntax(nodes) || !checkDepth(file.root)) return void file.root.adopt([]);
  const records = nodes.filter((node) => node.is("record_declaration"));
  if (records.length === 0) return;
  file.edit(records.flatMap(expandRecords));
  readCorrected(parser, file);
}

function readCorrected(parser: TreeSitter, file: JavaFile): JavaNode[] {
  const text = withoutUnderscores(file.text);
  let nodes = read(parser, file, text);
  const names = new Map<number, JavaNode>();
  for (let found = misreadCasts(nodes); found.length > 0; found = misreadCasts(nodes)) {
    for (const name of found) names.set(name.start, name);
    const masks = [...names.values()].map(({ start, end }) => ({ start, end, text: "1".repeat(end - start) }));
    nodes = read(parser, file, applyEdits(text, masks).text);
  }
  for (const node of nodes) {
    const name = node.is("decimal_integer_literal") ? names.get(node.start) : undefined;
    if (name) nameAsExpression(name, node);
    else if (node.is("update_expression")) rebindPostfix(node);
  }
  flattenLongChains(nodes);
  return nodes;
}

/** Copies the parser's tree out of WebAssembly memory, and lists its nodes in source order. */
function read(parser: TreeSitter, file: JavaFile, text: string): JavaNode[] {
  const tree = parser.parse(text);
  const cursor = tree.walk();
  const nodes: JavaNode[] = [];
  const open: JavaNode[] = [];
  file.comments = [];
  for (let more = true; more;) {
    const { nodeType, nodeIsMissing, startIndex, endIndex, nodeIsNamed, currentFieldName } = cursor;
    const type = nodeIsMissing ? `MISSING ${nodeType}` : nodeType;
    const node = new JavaNode(file, type, startIndex, endIndex, nodeIsNamed, currentFieldName);
    const parent = open.at(-1);
    if (node.is("line_comment", "block_comment")) file.comments.push(node);
    else {
      nodes.push(node);
      if (parent) Object.assign(node, { parent, index: parent.children.push(node) - 1 });
    }
    if (cursor.gotoFirstChild()) open.push(node);
    else while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent() && open.pop() !== undefined;
  }
  cursor.delete();
  tree.delete();
  file.root = Object.assign(nodes[0], { start: 0, end: text.length });
  return nodes;
}

function checkDepth(root: JavaNode): boolean {
  let level = [root];
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) level = level.flatMap((node) => node.parts);
  if (level.length === 0) return true;
  unsupported(
    level[0],
    `code nested more than ${MAX_DEPTH} levels deep`,
    "Move parts of it into variables or methods.",
  );
  return false;
}

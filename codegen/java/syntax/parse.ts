// A recursive-descent parser for Java 25.
import { basename } from "node:path";
import { isStackOverflow } from "../../pass/limits";
import { Cursor } from "./cursor";
import { tokenize } from "./lexer";
import { afterAnnotations } from "./lookahead";
import { implicitClass, parseMember } from "./parseClasses";
import { skipAnnotations } from "./parseTypes";
import { MAX_NESTING, nestedTooDeeply, outOfStack, SyntaxProblem } from "./syntaxProblem";
import type { CompilationUnit, Import, JavaSource, Member, Node } from "./tree";
import { forEachChild } from "./walk";

type Contents = Pick<CompilationUnit, "packageName" | "imports" | "importedModules" | "classes" | "comments">;

export function parse(source: JavaSource): CompilationUnit {
  const text = source.text.replace(/\r\n?/g, "\n");
  // The root alone has no parent.
  const parent = undefined as unknown as Node;
  const base = { kind: "CompilationUnit", start: 0, end: text.length, parent, source, text } as const;
  try {
    const unit: CompilationUnit = { ...base, ...parseContents(text, basename(source.path, ".java")), problems: [] };
    link(unit);
    return unit;
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    const nothing = { packageName: "", imports: [], importedModules: [], classes: [], comments: [] };
    const unit: CompilationUnit = { ...base, ...nothing, problems: [] };
    const { code, message, remedy, span } = error;
    unit.problems.push({ code, message, remedy, start: span.start, end: span.end, node: unit, cause: undefined });
    return unit;
  }
}

/** JLS 7.3. */
function parseContents(text: string, fileName: string): Contents {
  const { tokens, comments } = tokenize(text);
  const cursor = new Cursor(tokens);
  try {
    return { ...parseDeclarations(cursor, fileName), comments };
  } catch (error) {
    throw isStackOverflow(error) ? outOfStack(cursor.token) : error;
  }
}

function parseDeclarations(cursor: Cursor, fileName: string): Omit<Contents, "comments"> {
  let packageName = "";
  if (cursor.kindAt(afterAnnotations(cursor, 0)) === "package") {
    skipAnnotations(cursor);
    cursor.next();
    packageName = cursor.list(() => cursor.name(), ".").join(".");
    cursor.expect(";");
  }
  const imports: Import[] = [];
  const importedModules: string[] = [];
  while (cursor.is("import") || cursor.is(";")) {
    if (cursor.accept(";")) continue;
    if (cursor.isWord("module", 1) && cursor.is("<name>", 2)) importedModules.push(parseModuleImport(cursor));
    else imports.push(parseImport(cursor));
  }
  const head = { packageName, imports, importedModules };
  if (startsModule(cursor)) return { ...head, classes: [] };
  const start = cursor.index > 0 ? cursor.end : 0;
  const members: Member[] = [];
  while (!cursor.is("<end>")) {
    if (cursor.is("import") || cursor.is("package")) cursor.fail("this belongs at the top of the file");
    if (!cursor.accept(";")) members.push(parseMember(cursor, undefined, packageName === ""));
  }
  if (members.every((one) => one.kind === "ClassDeclaration")) return { ...head, classes: members };
  const classes = [implicitClass(cursor, start, fileName, members)];
  return { ...head, importedModules: [...importedModules, "java.base"], classes };
}

function startsModule(cursor: Cursor): boolean {
  const at = afterAnnotations(cursor, cursor.index) - cursor.index;
  return cursor.isWord("module", cursor.isWord("open", at) ? at + 1 : at);
}

function parseModuleImport(cursor: Cursor): string {
  cursor.next();
  cursor.next();
  const name = cursor.list(() => cursor.name(), ".").join(".");
  cursor.expect(";");
  return name;
}

function parseImport(cursor: Cursor): Import {
  const { start } = cursor.next();
  const isStatic = cursor.accept("static");
  let name = cursor.name();
  let isOnDemand: boolean;
  cursor.expect(".");
  do {
    isOnDemand = cursor.accept("*");
    if (!isOnDemand) name += `.${cursor.name()}`;
  } while (!isOnDemand && cursor.accept("."));
  cursor.expect(";");
  return cursor.node("Import", start, { name, isStatic, isOnDemand });
}

/** Sets each node's parent, and holds the tree to the limit on nesting. */
function link(unit: CompilationUnit): void {
  const nodes: Node[] = [unit];
  const depths = [0];
  let parent: Node;
  let depth: number;
  const visit = (child: Node): void => {
    child.parent = parent;
    nodes.push(child);
    depths.push(continuesChain(child, parent) ? depth : depth + 1);
  };
  while (nodes.length > 0) {
    parent = nodes.pop()!;
    depth = depths.pop()!;
    if (depth > MAX_NESTING) throw nestedTooDeeply(parent);
    forEachChild(parent, visit);
  }
}

function continuesChain(node: Node, parent: Node): boolean {
  return (
    parent.kind === "Binary" &&
    node.kind === "Binary" &&
    parent.left === node &&
    parent.operator !== "&&" &&
    parent.operator !== "||"
  );
}

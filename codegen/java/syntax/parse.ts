// A recursive-descent parser for Java 17, with Java 21's patterns and Java 22's `_`.
import { isStackOverflow } from "../../pass/limits";
import { Cursor } from "./cursor";
import { tokenize } from "./lexer";
import { afterAnnotations } from "./lookahead";
import { parseClass, startsClass } from "./parseClasses";
import { skipAnnotations } from "./parseTypes";
import { parseModifiers } from "./parseVariables";
import { MAX_NESTING, nestedTooDeeply, outOfStack, SyntaxProblem } from "./syntaxProblem";
import type { ClassDeclaration, CompilationUnit, Import, JavaSource, Node } from "./tree";
import { forEachChild } from "./walk";

type Contents = Pick<CompilationUnit, "packageName" | "imports" | "classes" | "comments">;

export function parse(source: JavaSource): CompilationUnit {
  const text = source.text.replace(/\r\n?/g, "\n");
  // The root alone has no parent.
  const parent = undefined as unknown as Node;
  const base = { kind: "CompilationUnit", start: 0, end: text.length, parent, source, text } as const;
  try {
    const unit: CompilationUnit = { ...base, ...parseContents(text), problems: [] };
    link(unit);
    return unit;
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    const unit: CompilationUnit = { ...base, packageName: "", imports: [], classes: [], comments: [], problems: [] };
    const { code, message, remedy, span } = error;
    unit.problems.push({ code, message, remedy, start: span.start, end: span.end, node: unit, cause: undefined });
    return unit;
  }
}

/** JLS 7.3. */
function parseContents(text: string): Contents {
  const { tokens, comments } = tokenize(text);
  const cursor = new Cursor(tokens);
  try {
    return { ...parseDeclarations(cursor), comments };
  } catch (error) {
    throw isStackOverflow(error) ? outOfStack(cursor.token) : error;
  }
}

function parseDeclarations(cursor: Cursor): Omit<Contents, "comments"> {
  let packageName = "";
  if (cursor.kindAt(afterAnnotations(cursor, 0)) === "package") {
    skipAnnotations(cursor);
    cursor.next();
    packageName = cursor.list(() => cursor.name(), ".").join(".");
    cursor.expect(";");
  }
  const imports: Import[] = [];
  const classes: ClassDeclaration[] = [];
  while (!cursor.is("<end>")) {
    if (cursor.accept(";")) continue;
    if (cursor.is("import") && classes.length === 0) {
      imports.push(parseImport(cursor));
      continue;
    }
    const modifiers = parseModifiers(cursor);
    if (classes.length === 0 && cursor.isWord("module", cursor.isWord("open") ? 1 : 0)) break;
    if (cursor.is("import") || cursor.is("package")) cursor.fail("this belongs at the top of the file");
    if (!startsClass(cursor)) cursor.fail("a class, interface, enum or record is expected here");
    classes.push(parseClass(cursor, modifiers));
  }
  return { packageName, imports, classes };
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

// A fault that would stop a conversion costs the smallest piece of the Java that it goes away with.
import type { CompilationUnit, Expression, JavaSource, Node, Statement } from "./syntax/tree";
import { unitOf, walk } from "./syntax/walk";
import { holderOf, stubbed } from "./translate/gaps";
import type { JavaProblem } from "./types/index";
import type { Preparation } from "./types/program";

/** A problem that outlives its syntax tree. */
export type Stub = Omit<JavaProblem, "node"> & { readonly unit: Pick<CompilationUnit, "source" | "text"> };

const WHOLE_FILE = "file";

/**
 * The places that throw in the next conversion. A statement's stub is not translated, and a member's is not even typed.
 * In a class's, the methods that lead to an overload throw. A file's stub is an empty file.
 */
export class Stubs implements Preparation {
  private readonly byFile = new Map<string, Map<string, Stub>>();

  get emptiedFiles(): Stub[] {
    return [...this.byFile.values()].flatMap((stubs) => stubs.get(WHOLE_FILE) ?? []);
  }

  /** Stubs the nearest place around each problem that is no stub yet. Gives whether there was any. */
  add(problems: readonly JavaProblem[]): boolean {
    const places = problems.map(({ node }) => placesAround(node).find((one) => !this.has(one)));
    problems.forEach(({ node, ...problem }, index) => {
      const { source, text } = unitOf(node);
      const stubs = this.byFile.get(source.path) ?? new Map<string, Stub>();
      if (places[index]) stubs.set(keyOf(places[index]), { ...problem, unit: { source, text } });
      this.byFile.set(source.path, stubs);
    });
    return places.some(Boolean);
  }

  has(node: Node): boolean {
    return this.byFile.get(unitOf(node).source.path)?.has(keyOf(node)) ?? false;
  }

  beforeParsing(source: JavaSource): JavaSource {
    return this.byFile.get(source.path)?.has(WHOLE_FILE) ? { ...source, text: "" } : source;
  }

  beforeTyping(unit: CompilationUnit): void {
    const stubs = this.byFile.get(unit.source.path);
    if (!stubs) return;
    walk(unit, (place) => {
      const stub = stubs.get(keyOf(place));
      if (!stub) return;
      const node = hollow(place);
      stubbed.set(node, { ...stub, node });
    });
  }
}

/** The same in each reading of the file. */
function keyOf({ kind, start, end }: Node): string {
  return kind === "CompilationUnit" ? WHOLE_FILE : `${kind} ${start} ${end}`;
}

/** The statement around a node, then each member and class around that, then the file. */
function placesAround(start: Node): Node[] {
  const holder = holderOf(start);
  const places: Node[] = holder && holder.kind !== "Annotation" ? [holder] : [];
  for (let node = start; node; node = node.parent) {
    const hasCode = node.kind === "Initializer" || (node.kind === "MethodDeclaration" && node.body);
    if (hasCode || node.kind === "ClassDeclaration" || node.kind === "CompilationUnit") places.push(node);
  }
  return places;
}

/** Takes the code out of a member, but for a constructor's call of another. Gives the node that stands for it. */
function hollow(node: Node): Node {
  if (node.kind === "Variable") return Object.assign(node, { initializer: nullAtEndOf(node) });
  if (node.kind !== "MethodDeclaration" && node.kind !== "Initializer") return node;
  const body = node.body!;
  const thrown = { kind: "Throw", start: body.end - 1, end: body.end, parent: body } as Statement;
  const isCall = (one: Statement): boolean =>
    one.kind === "ExpressionStatement" && one.expression.kind === "ConstructorCall";
  const kept = body.statements.slice(0, body.statements.findIndex(isCall) + 1);
  Object.assign(body, { statements: [...kept, Object.assign(thrown, { value: nullAtEndOf(thrown) })] });
  return thrown;
}

function nullAtEndOf(parent: Node): Expression {
  const literal = { kind: "Literal", literalKind: "null", text: "null", value: null, slot: undefined };
  return { ...literal, start: parent.end - 1, end: parent.end, parent } as Expression;
}

// What cannot be converted, and the smallest piece of code that each cause takes with it.
import type { Problem } from "../../diagnostic";
import { memoize } from "../plan/collections";
import type { CompilationUnit, Node } from "../syntax/tree";
import { isExpression, isPattern, isTypeNode } from "../syntax/walk";
import type { ClassSymbol, JavaProblem, MethodSymbol } from "../types/index";
import { typeText } from "../types/index";

/** What a problem keeps from being converted. */
export type Blocked = "statement" | "field" | "method" | "class";

export interface Gap {
  readonly problem: JavaProblem;
  readonly blocks: Blocked;
  readonly owner: ClassSymbol;
  readonly member: string | undefined;
}

export interface Warning extends Problem {
  readonly node: Node;
}

/** Thrown from deep in an expression, and caught at the statement or field around it. */
export class Refusal extends Error {
  constructor(readonly problems: readonly JavaProblem[]) {
    super(problems[0].message);
  }
}

function placed(node: Node): Pick<JavaProblem, "node" | "start" | "end"> {
  const isNamed = "nameStart" in node && node.name !== "";
  return isNamed
    ? { node, start: node.nameStart, end: node.nameStart + node.name.length }
    : { node, start: node.start, end: node.end };
}

export function missing(node: Node, cause: string): JavaProblem {
  const remedy = "Write it in Java and supply it with --replace, or convert with --partial.";
  return {
    ...placed(node),
    code: "missing-class-or-member",
    message: `javashim does not have ${cause}`,
    remedy,
    cause,
  };
}

export function unsupported(node: Node, construct: string, remedy: string): JavaProblem {
  const message = `${construct} cannot be converted exactly`;
  return { ...placed(node), code: "unsupported-java", message, remedy, cause: undefined };
}

export function refuse(problem: JavaProblem): never {
  throw new Refusal([problem]);
}

/** `java.util.List.of(E)`, or `new java.io.File(String)`. */
export function describeMethod({ owner, name, isConstructor, parameters }: MethodSymbol, site = owner): string {
  const list = `(${parameters.map((type) => typeText(type)).join(", ")})`;
  return isConstructor ? `new ${owner.qualifiedName}${list}` : `${site.qualifiedName}.${name}${list}`;
}

/** The same text for the same missing thing, wherever it is met. */
export function causeOf({ code, cause, message }: Omit<JavaProblem, "node">): string {
  return code === "missing-class-or-member" && cause ? `${cause} is missing` : message;
}

/** The statements, fields and classes that an earlier conversion has failed on. */
export const stubbed = new WeakMap<Node, JavaProblem>();

/** The problems that typing found, by the statement, field or class that holds them. Mere mentions are under none. */
export const problemsByHolder = memoize((unit: CompilationUnit): ReadonlyMap<Node | undefined, JavaProblem[]> => {
  const groups = new Map<Node | undefined, JavaProblem[]>();
  for (const problem of unit.problems) {
    const holder = holderOf(problem.node);
    if (holder?.kind === "Annotation" && problem.code !== "invalid-java") continue;
    const key = holder?.kind === "Annotation" ? undefined : holder;
    groups.set(key, [...(groups.get(key) ?? []), problem]);
  }
  return groups;
});

/** The statement, field, enum constant or annotation around a node. */
export function holderOf(start: Node): Node | undefined {
  let node = start;
  while (isTypeNode(node) && isTypeNode(node.parent)) node = node.parent;
  if (isTypeNode(node) && isMention(node.parent)) return undefined;
  for (; node.parent; node = node.parent) {
    const { parent } = node;
    if (node.kind === "Annotation" || node.kind === "EnumConstant") return node;
    if (node.kind === "Variable" && parent.kind === "VariableDeclaration" && parent.parent.kind === "ClassDeclaration")
      return node;
    if (parent.kind === "ClassDeclaration" && node.kind !== "Block") return undefined;
    if (isWholeStatement(node)) return node;
  }
  return undefined;
}

function isMention(parent: Node): boolean {
  if (parent.kind === "ClassDeclaration") return !parent.symbol?.isAnonymous;
  if (parent.kind === "Variable") return !isPattern(parent.parent);
  return ["VariableDeclaration", "MethodDeclaration", "TypeParameter"].includes(parent.kind);
}

function isWholeStatement(node: Node): boolean {
  const { parent } = node;
  if (isExpression(node) || isTypeNode(node) || isPattern(node) || node.kind === "ElementArray") return false;
  if (["Variable", "SwitchCase", "Catch", "ClassDeclaration", "Import"].includes(node.kind)) return false;
  return parent.kind !== "For" || parent.body === node;
}

// Our JUnit has only a part of the real one. Code that needs more of it is not wrong: the rest is missing.
import type { CompilationUnit, Node } from "./syntax/tree";
import { isExpression, walk } from "./syntax/walk";
import {
  ancestorsOf,
  annotationsOf,
  type ClassSymbol,
  erasure,
  type JavaProgram,
  someType,
  type Type,
} from "./types/index";

/** Turns each mistake that a gap in one of the `subsets` may explain into a missing member. */
export function blameSubsets(program: JavaProgram, subsets: ReadonlySet<CompilationUnit>): void {
  for (const unit of program.units) {
    unit.problems.forEach((problem, index) => {
      if (problem.code !== "invalid-java" || subsets.has(unit)) return;
      const { node } = problem;
      const blamed = [...classesAt(node, unit, program), ...classesAround(node)]
        .flatMap(ancestorsOf)
        .find((symbol) => symbol.unit && subsets.has(symbol.unit));
      if (!blamed) return;
      const cause = realNameOf(blamed) ?? `a part of ${blamed.qualifiedName}${memberAt(node)}`;
      const message = `javashim does not have ${cause}`;
      unit.problems[index] = { ...problem, code: "missing-class-or-member", cause, message, remedy: "Do without it." };
    });
  }
}

/** The classes in which the node's member is looked for, and those of its values. */
function classesAt(node: Node, unit: CompilationUnit, program: JavaProgram): ClassSymbol[] {
  const named = (part: Node | undefined): ClassSymbol[] => {
    if (part && "symbol" in part && part.symbol?.kind === "class") return [part.symbol];
    const type = part && "type" in part && (part.type as Type | undefined);
    const erased = type && erasure(type);
    return erased && erased.kind === "class" ? [erased.symbol] : [];
  };
  if (node.kind === "CompilationUnit") return [];
  if (node.parent.kind === "Annotation" && node !== node.parent.typeNode) return named(node.parent.typeNode);
  if (node.kind === "MethodDeclaration") return named(node.parent);
  if (node.kind === "NamedType") return named(node.qualifier);
  if (node.kind === "New") return named(node.typeNode);
  if (node.kind === "Select" || node.kind === "MethodReference") return named(node.target);
  if (node.kind !== "Call" && node.kind !== "ConstructorCall") return [];
  if (node.kind === "Call" && node.target) return [node.target, node, ...node.args].flatMap(named);
  const around: Node[] = [];
  for (let outer: Node = node; outer.parent; outer = outer.parent) around.push(outer);
  const imported = unit.imports.flatMap(({ name, isStatic, isOnDemand }) =>
    isStatic && node.kind === "Call" && (isOnDemand || name.endsWith(`.${node.name}`))
      ? (program.findClass(isOnDemand ? name : name.replace(/\.[^.]*$/, "")) ?? [])
      : [],
  );
  return [...imported, ...[...around.filter(({ kind }) => kind === "ClassDeclaration"), ...node.args].flatMap(named)];
}

/** The classes in the types of the values of the whole expression. One of ours may stand where the real one has another. */
function classesAround(node: Node): ClassSymbol[] {
  let whole = node;
  while (whole.parent && isExpression(whole.parent)) whole = whole.parent;
  const found: ClassSymbol[] = [];
  if (!isExpression(whole)) return found;
  walk(whole, (part) => {
    const isValue = isExpression(part) && !("symbol" in part && part.symbol?.kind === "class");
    if (isValue && part.type) someType(part.type, (one) => one.kind === "class" && !found.push(one.symbol));
  });
  return found;
}

/** That of the JRE's class which a class of the subset says that it stands for. */
function realNameOf(symbol: ClassSymbol): string | undefined {
  const value = annotationsOf(symbol)
    .find(({ name }) => name.endsWith(".StandsFor"))
    ?.values.get("value");
  return value?.kind === "constant" ? `${value.value}` : undefined;
}

function memberAt(node: Node): string {
  const { parent } = node;
  const element = parent.kind === "Annotation" && parent.names[(parent.values as readonly Node[]).indexOf(node)];
  const name = element || ("name" in node && node.name);
  return name ? ` (${name})` : "";
}

import { isCataloguePackage, jdkModuleOf } from "../catalogue";
import { MEND } from "../syntax/syntaxProblem";
import type { Node } from "../syntax/tree";
import { unitOf } from "../syntax/walk";
import { errorIn } from "./relations/substitution";
import { missingSupertypeOf } from "./relations/supertypes";
import type { JavaProblem } from "./resolved";
import { ERROR, type ErrorType, type Type, typeText, unknownAfter } from "./types";

const reported = new WeakSet<Node>();

/** A node has one problem at most. It is shown at the node's name, if that is only a part of it. */
function report(node: Node, problem: Pick<JavaProblem, "code" | "message" | "remedy" | "cause">): void {
  if (reported.has(node)) return;
  reported.add(node);
  const isNamed = "nameStart" in node;
  const [start, end] = isNamed ? [node.nameStart, node.nameStart + node.name.length] : [node.start, node.end];
  unitOf(node).problems.push({ ...problem, node, start, end });
}

/** Refuses what a Java compiler would refuse. */
export function invalid(node: Node, message: string, remedy = MEND): ErrorType {
  report(node, { code: "invalid-java", message, remedy, cause: undefined });
  return ERROR;
}

export function missingClass(node: Node, cause: string, written = cause): ErrorType {
  const { absence, remedy } = absenceOf(cause);
  report(node, { code: "missing-class-or-member", message: `\`${written}\` ${absence}`, remedy, cause });
  return { kind: "error", cause, isClass: true };
}

/** Refuses what cannot be typed without a missing class. After a mistake, which has been reported, it is silent. */
export function needs(node: Node, error: ErrorType, what = "this"): ErrorType {
  const { cause } = error;
  if (cause !== undefined) {
    const { absence, remedy } = absenceOf(cause);
    const message = `${what} depends on \`${cause}\`, which ${absence}`;
    report(node, { code: "missing-class-or-member", message, remedy, cause });
  }
  return unknownAfter(error);
}

/** Where the catalogue has a whole package, a class that is not found in it is none of the JDK's. */
function absenceOf(cause: string): { absence: string; remedy: string } {
  const module = packagesIn(cause).some(isCataloguePackage) ? undefined : jdkModuleIn(cause);
  return module
    ? {
        absence: `is in the JDK's module ${module}, and javashim does not have it`,
        remedy: "Write it in Java and supply it with --replace, or convert with --partial.",
      }
    : {
        absence: "is not in the sources, nor in java.base",
        remedy: `Add the source of \`${cause}\`, or its folder or jar with --source-path. If the name is misspelt, mend it.`,
      };
}

/** The packages with which a name begins, as `java.awt.Color.RED` and `{java.awt,javax.swing}.Font` do. */
function packagesIn(cause: string): string[] {
  return /^(?:new |\{)?([a-z][\w.,]*?)\}?\.[A-Z]/.exec(cause)?.[1].split(",") ?? [];
}

/** The module of the JDK that has, or would have, a missing class or member. */
export function jdkModuleIn(cause: string): string | undefined {
  return [...new Set(packagesIn(cause).flatMap((name) => jdkModuleOf(name) ?? []))].join(" or ") || undefined;
}

/** A mistake, unless a missing class or an earlier problem in one of the types may explain it. */
export function wrongType(node: Node, types: readonly Type[], message: string, remedy?: string): ErrorType {
  for (const type of types) {
    // An operand of unknown type has its own problem.
    if (type.kind === "error" && !type.isClass) return type;
  }
  for (const type of types) {
    const error = errorIn(type) ?? missingSupertypeOf(type);
    if (error) return needs(node, error);
  }
  return invalid(node, message, remedy);
}

export function mismatch(node: Node, from: Type, to: Type): ErrorType {
  const names = typeText(from) === typeText(to) ? "qualified" : "simple";
  const [source, target] = [typeText(from, names), typeText(to, names)];
  if (source === "double" && target === "float") {
    return invalid(node, "a double does not fit a float", "Add a cast, or to a literal the suffix `f`.");
  }
  return wrongType(
    node,
    [from, to],
    `${source} cannot be converted to ${target}`,
    "Change the type, or convert the value.",
  );
}

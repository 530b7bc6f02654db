import type { JavaNode } from "./syntax/node";

/** Refuses what a Java compiler would refuse. */
export function invalid(node: JavaNode, message: string, remedy = "Mend the Java, so that javac accepts it."): void {
  node.file.report({ code: "invalid-java", message, remedy, start: node.start, end: node.end });
}

/** Refuses valid Java that cannot be converted exactly. */
export function unsupported(node: JavaNode, construct: string, remedy: string): void {
  const message = `${construct} cannot be converted exactly`;
  node.file.report({ code: "unsupported-java", message, remedy, start: node.start, end: node.end });
}

/** Refuses a name that neither the sources nor a runtime has. */
export function missing(node: JavaNode, message: string, remedy: string): void {
  node.file.report({ code: "missing-class-or-member", message, remedy, start: node.start, end: node.end });
}

/** Warns of a place that converts, but may behave otherwise than on the JVM. */
export function differs(node: JavaNode, message: string, remedy: string): void {
  const { start, end } = node;
  node.file.report({ severity: "warning", code: "may-differ-from-jvm", message, remedy, start, end });
}

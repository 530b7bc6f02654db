import type { ts } from "ts-morph";
import { directivesOf, SKIP_COMMENT } from "../../syntax/directives";
import type { Lowering } from "../lowering";

/** What a piece of code does in each language, and how to ask for each. */
export interface Readings {
  /** What is emitted. */
  readonly java: string;
  readonly javaScript: string;
  readonly forJava: string;
  /** Turning lowering off is always a way, and is offered besides. */
  readonly forJavaScript?: string;
  readonly code?: string;
  /** The readings agree unless an integer overflows, which makes it a warning and no error. */
  readonly partAtOverflow?: boolean;
}

const MAX_QUOTE = 60;

/** Whether anything in the file could have been meant as JavaScript. */
export function mayBeJavaScript({ dialect, file, options }: Lowering): boolean {
  return !options.meantAsJava && !dialect.converted && !directivesOf(file).isJava;
}

export function reportReadings(lowering: Lowering, node: ts.Node, readings: Readings): void {
  const { java, javaScript, forJava, forJavaScript, code = "two-readings" } = readings;
  const skip = `put \`${SKIP_COMMENT}\` above the statement`;
  lowering.report(node, {
    severity: readings.partAtOverflow ? "warning" : undefined,
    code,
    message: `${quote(lowering, node)} is read as Java, where it ${java}; in JavaScript it ${javaScript}`,
    remedy: `For Java's reading, ${forJava}. For JavaScript's, ${forJavaScript ? `${forJavaScript}, or ${skip}` : skip}.`,
  });
}

export function quote({ file }: Lowering, node: ts.Node): string {
  const text = node.getText(file).replace(/\s+/g, " ");
  return `\`${text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text}\``;
}

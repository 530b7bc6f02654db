// Calls that are spelled alike in both languages, and do different things.
import { ts } from "ts-morph";
import * as Strings from "../../../../runtime/java/lang/Strings";
import { unwrap } from "../../syntax/nodes";
import type { Invocation } from "../../types/callees";
import type { Call } from "../../types/calls";
import { isStated, isWrittenAsJava } from "../../types/evidence";
import { BOX_NAMES, holdsBoxes, isJavaNumeric, type JavaType } from "../../types/javaType";
import { isForeign, propertyOf, structureOf } from "../../types/structure";
import { meetsJava } from "../../types/uses";
import type { Lowering } from "../lowering";
import { mayBeJavaScript, quote, reportReadings } from "./report";

/** Java's and JavaScript's reading of each string method that differs for ordinary arguments. */
const STRING_METHODS: Readonly<Partial<Record<string, readonly [java: string, javaScript: string]>>> = {
  charAt: ["gives a char, which is a number, and throws on a bad index", "gives a string"],
  codePointAt: ["throws on a bad index", "gives undefined there"],
  replace: ["replaces every occurrence", "replaces the first, and expands `$`"],
  replaceAll: ["takes a regular expression", "takes plain text"],
  split: ["takes a regular expression, and drops empty strings at the end", "takes plain text, and keeps them"],
  substring: ["throws on a bad index", "clamps it"],
  trim: ["removes the characters up to U+0020", "removes Unicode's white space"],
};

const LOOKUPS: ReadonlySet<string> = new Set([
  "get",
  "has",
  "set",
  "add",
  "delete",
  "includes",
  "indexOf",
  "lastIndexOf",
]);

export function doubtCall(lowering: Lowering, node: Invocation, call: Call): void {
  const target = unwrap(node.expression);
  if (!mayBeJavaScript(lowering)) return;
  if (call.spreadsLast) doubtVarargs(lowering, node, call);
  if (!ts.isPropertyAccessExpression(target) || !ts.isCallExpression(node)) return;
  if (call.helper) doubtHelper(lowering, node, target);
  else if (LOOKUPS.has(target.name.text) && call.slots[0]) doubtLookup(lowering, node, target, call.slots[0]);
}

function doubtHelper(
  lowering: Lowering,
  node: ts.CallExpression,
  { expression, name }: ts.PropertyAccessExpression,
): void {
  const { typer } = lowering;
  const receiver = typer.typeOf(expression);
  const printsAnything = name.text === "toString" && receiver.kind === "variable";
  const general = printsAnything
    ? ["gives an array's class and identity", "gives its elements"]
    : receiver.kind === "string" && STRING_METHODS[name.text];
  if (!general) return;
  const results = resultsOf(name.text, [expression, ...node.arguments]);
  if ((results && results[0] === results[1]) || isStated(typer, node)) return;
  if (meetsJava(typer, node, true)) return;
  const [java, javaScript] = results ?? general;
  reportReadings(lowering, node, {
    java,
    javaScript,
    forJava: printsAnything
      ? "bound the type parameter by `Object` of javashim"
      : `declare the string with \`String\` of javashim, or call \`Strings.${name.text}(…)\``,
    forJavaScript: ["split", "replace", "replaceAll"].includes(name.text) ? "pass a RegExp" : undefined,
  });
}

/** What each language gives for a call on literals. */
function resultsOf(method: string, parts: readonly ts.Expression[]): string[] | undefined {
  const texts = parts.map(unwrap).map((part) => (ts.isStringLiteralLike(part) ? part.text : undefined));
  if (texts.includes(undefined)) return undefined;
  const [text, ...args] = texts;
  try {
    const java: unknown = Reflect.apply(Reflect.get(Strings, method), undefined, texts);
    const javaScript: unknown = Reflect.apply(Reflect.get(String.prototype, method), text, args);
    return [java, javaScript].map((result) => `gives ${JSON.stringify(result)}`);
  } catch {
    // The text is no regular expression, which the general description explains.
    return undefined;
  }
}

function doubtVarargs(lowering: Lowering, node: Invocation, { signature, slots }: Call): void {
  const array = node.arguments!.at(-1)!;
  if (slots.at(-1)?.kind !== "variable" || isWrittenAsJava(lowering.typer, signature!.declaration!)) return;
  if (isStated(lowering.typer, array)) return;
  reportReadings(lowering, array, {
    java: "is spread over the rest parameter",
    javaScript: "is one argument",
    forJava: "write `...` before it",
    forJavaScript: "write `...[array]`",
  });
}

/** JavaScript's collections compare by identity, and only small values share a box (JLS 5.1.7). */
function doubtLookup(
  lowering: Lowering,
  node: ts.CallExpression,
  method: ts.PropertyAccessExpression,
  slot: JavaType,
): void {
  const { typer } = lowering;
  const given = typer.typeOf(node.arguments[0]);
  const key = slot.kind === "box" ? slot : holdsBoxes(slot) && isJavaNumeric(given) ? given : undefined;
  if (!key || key.name === "byte" || key.name === "boolean") return;
  const receiver = typer.typeOf(method.expression);
  const member = propertyOf(typer, receiver, method.name.text);
  const isJavaScripts = member && isForeign(typer, member) && !isWrittenAsJava(typer, member.declarations![0]);
  if (!isJavaScripts || /^Weak/.test(structureOf(typer, receiver)?.type.symbol?.name ?? "")) return;
  lowering.report(node, {
    code: "two-readings",
    message:
      `${quote(lowering, node)} compares ${BOX_NAMES[key.name]}s by identity, as JavaScript does, so it misses an equal ` +
      "value in another box; Java's collections compare with `equals`, and find it",
    remedy: `To compare values, hold \`${key.name}\` in place of the box, or use a collection of java.util. To compare identity, put \`// javashim: skip\` above the statement.`,
  });
}

import { ts } from "ts-morph";
import { isInStatementList } from "../../edits/preludes";
import { enclosingFunction, isLoop } from "../../syntax/nodes";
import { typeOfVariable } from "../../types/declarations";
import type { Typer } from "../../types/typer";
import { allocatedLength } from "../allocations";
import { keepsValue, localOf, type Local } from "../effects";
import type { Lowering } from "../lowering";
import { isJavaInt } from "./shapes";

/** V8 inlines about this many calls of a short array's view into one function. One more costs far more than it saves. */
const MAX_USES = 8;

/** A `byte[]` that one view can stand for throughout a loop. */
export interface ViewedArray {
  readonly local: Local;
  readonly loop: ts.Statement;
}

/** The array that all these accesses are to, if a view of it can be made before a loop around them. */
export function viewedArray(
  lowering: Lowering,
  accesses: readonly ts.ElementAccessExpression[],
): ViewedArray | undefined {
  const [first] = accesses;
  const local = byteArrayOf(lowering, first);
  if (!local || enclosingFunction(local) !== enclosingFunction(first)) return undefined;
  const loop = outermostLoop(first, local.end);
  if (!loop || (lowering.words.uses.get(scopeOf(loop)) ?? 0) >= MAX_USES) return undefined;
  return accesses.every((access) => byteArrayOf(lowering, access) === local) ? { local, loop } : undefined;
}

/** JLS 15.10.4: a view fails as accesses from the lowest index upwards would, so with checks they must come so. */
export function failsAlike({ options }: Lowering, offsets: readonly number[]): boolean {
  return !options.boundsChecks || offsets.every((offset, at) => offset === at);
}

/** The variable in `bytes[i]`, if it always holds the same `Int8Array`. */
export function byteArrayOf(lowering: Lowering, access: ts.ElementAccessExpression): Local | undefined {
  const local = access.questionDotToken ? undefined : localOf(lowering, access.expression);
  if (local?.getSourceFile() !== lowering.file || !keepsValue(lowering, local)) return undefined;
  const type = typeOfVariable(lowering.typer, local);
  return type.kind === "array" && type.typed === "byte" ? local : undefined;
}

/** Declares the array's view, counts a use of it, and gives its name. */
export function useView({ typer, names, preludes, words }: Lowering, { local, loop }: ViewedArray): string {
  words.uses.set(scopeOf(loop), (words.uses.get(scopeOf(loop)) ?? 0) + 1);
  const array = local.name.getText();
  const helper = names.runtime(isAllocated(typer, local) ? "viewOfNew" : "viewOf");
  return preludes.constantBefore(loop, `${array}View`, `${helper}(${array})`);
}

/** Whether a variable starts as a new array, with memory to itself. */
export function isAllocated(typer: Typer, local: Local): boolean {
  const length = allocatedLength(typer, local);
  return length !== undefined && isJavaInt(typer, length);
}

function scopeOf(loop: ts.Statement): ts.Node {
  return enclosingFunction(loop) ?? loop;
}

/** The outermost loop of its function around `site` that starts after `offset` and can have a statement before it. */
export function outermostLoop(site: ts.Node, offset = 0): ts.Statement | undefined {
  let found: ts.Statement | undefined;
  for (let node = site; node.pos >= offset && !ts.isFunctionLike(node) && !ts.isSourceFile(node); node = node.parent) {
    let statement = node;
    while (ts.isLabeledStatement(statement)) statement = statement.statement;
    if (isLoop(statement) && isInStatementList(node)) found = node as ts.Statement;
  }
  return found;
}

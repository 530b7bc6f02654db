import { ts } from "ts-morph";
import { isLoop } from "../../syntax/nodes";
import type { Invocation } from "../../types/callees";
import type { Lowering } from "../lowering";
import { readsWords } from "./reads";
import { outermostLoop } from "./views";

/**
 * V8 checks at each call that a function declaration has not been assigned to, which is a tenth of a loop that
 * reads words. So such a loop calls the file's arithmetic helpers through a `const`. Gives its name, if so.
 */
export function heldCallee(lowering: Lowering, node: Invocation): string | undefined {
  const { typer, file, facts, preludes } = lowering;
  const callee = node.expression;
  if (!ts.isIdentifier(callee) || typer.typeOf(node).kind !== "primitive") return undefined;
  const declaration = typer.symbolOf(callee)?.valueDeclaration;
  if (declaration?.parent !== file || !ts.isFunctionDeclaration(declaration) || !declaration.body) return undefined;
  const outermost = outermostLoop(node);
  const name = callee.text;
  if (!outermost || facts.assignmentCount(name, file) > 0) return undefined;
  if (!readsWords(lowering, ts.findAncestor(node, isLoop)!)) return undefined;
  return preludes.constantBefore(outermost, `local${name[0].toUpperCase()}${name.slice(1)}`, name);
}

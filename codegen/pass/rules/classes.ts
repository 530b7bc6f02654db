import { SyntaxKind, ts } from "ts-morph";
import { insertAt, type Code } from "../edits/code";
import { separatorBefore } from "../edits/layout";
import { isAmbient } from "../syntax/nodes";
import { typeOfSymbol } from "../types/declarations";
import { overriddenType } from "../types/overriding";
import { findMismatch } from "../types/representation";
import { ancestorsOf } from "../types/subtyping";
import { forbidMismatch } from "./complaints";
import type { Lowering } from "./lowering";

/** JLS 8.4.8.3: a member keeps the primitive types of what it overrides, since callers convert for those. */
function checkOverride(lowering: Lowering, member: ts.ClassElement): void {
  const { typer } = lowering;
  const overridden = overriddenType(typer, member);
  const symbol = overridden && typer.checker.getSymbolAtLocation(member.name!);
  const mismatch = symbol && findMismatch(typer, typeOfSymbol(typer, symbol), overridden);
  if (mismatch && mismatch.from.kind !== "host" && mismatch.to.kind !== "host")
    forbidMismatch(lowering, member.name!, mismatch);
}

/** JLS 9.1: a marker interface leaves no trace in JavaScript, so a class that implements one says so. */
export function lowerClass(lowering: Lowering, node: ts.ClassLikeDeclaration): Code {
  const { typer } = lowering;
  const code = lowering.children(node);
  if (lowering.dialect.resolved) return code;
  if (lowering.dialect.javaCode) for (const member of node.members) checkOverride(lowering, member);
  const implemented = node.heritageClauses?.find(({ token }) => token === SyntaxKind.ImplementsKeyword)?.types ?? [];
  const markers = new Set(
    implemented
      .flatMap((heritage) => typer.checker.getTypeAtLocation(heritage).getSymbol() ?? [])
      .flatMap((symbol) =>
        [...typer.once(ancestorsOf, symbol, new Set())].map((ancestor) => typer.runtime.nameOf(ancestor)),
      )
      .filter((name) => name === "Serializable" || name === "Cloneable"),
  );
  if (markers.size === 0 || isAmbient(node)) return code;
  lowering.count("call");
  const marks = [...markers].map((name) => `${lowering.names.runtime(name)}.mark(this);`).join(" ");
  const separator = node.members.length > 0 ? separatorBefore(lowering.source, node.members[0].getStart()) : " ";
  return insertAt(code, node.members.pos, `${separator}static { ${marks} }`);
}

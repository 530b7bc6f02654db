import { SyntaxKind, ts } from "ts-morph";
import { insertAt, type Code } from "../edits/code";
import { separatorBefore } from "../edits/layout";
import { isAmbient } from "../syntax/nodes";
import { ancestorsOf } from "../types/subtyping";
import { entryOverrides } from "./entries";
import type { Lowering } from "./lowering";
import { spellOutFloatingFields } from "./parameterFields";
import { checkOverride } from "./signatures";

export function lowerClass(lowering: Lowering, node: ts.ClassLikeDeclaration): Code {
  const code = spellOutFloatingFields(lowering, node, lowering.children(node));
  if (lowering.dialect.resolved) return code;
  const fields = node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ parameters }) => parameters.filter((each) => each.modifiers));
  for (const member of [...node.members, ...fields]) checkOverride(lowering, member);
  if (isAmbient(node) || !node.heritageClauses) return code;
  const statements = [...entryOverrides(lowering, node), ...marks(lowering, node)];
  if (statements.length === 0) return code;
  lowering.count("call");
  const separator = node.members.length > 0 ? separatorBefore(lowering.source, node.members[0].getStart()) : " ";
  return insertAt(code, node.members.pos, `${separator}static { ${statements.join(" ")} }`);
}

/** JLS 9.1: a marker interface leaves no trace in JavaScript, so a class that implements one says so. */
function marks({ typer, names }: Lowering, node: ts.ClassLikeDeclaration): string[] {
  const implemented = node.heritageClauses?.find(({ token }) => token === SyntaxKind.ImplementsKeyword)?.types ?? [];
  const markers = new Set(
    implemented
      .flatMap((heritage) => typer.checker.getTypeAtLocation(heritage).getSymbol() ?? [])
      .flatMap((symbol) =>
        [...typer.once(ancestorsOf, symbol, new Set())].map((ancestor) => typer.runtime.nameOf(ancestor)),
      )
      .filter((name) => name === "Serializable" || name === "Cloneable"),
  );
  return [...markers].map((name) => `${names.runtime(name)}.mark(this);`);
}

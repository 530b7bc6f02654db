import type { Cursor } from "./cursor";
import { NONE } from "./cursor";
import { afterAnnotations, isPrimitiveName } from "./lookahead";
import type { NamedTypeNode, PrimitiveTypeNode, TypeNode, TypeParameter } from "./tree";

/** Annotations on a type mean nothing at run time. */
export function skipAnnotations(cursor: Cursor): void {
  for (const end = afterAnnotations(cursor, cursor.index); cursor.index < end;) cursor.next();
}

export function parseType(cursor: Cursor): TypeNode {
  let type = parseElementType(cursor);
  for (let rank = parseDimensions(cursor); rank > 0; rank--) {
    type = cursor.typeNode("ArrayType", type.start, { element: type });
  }
  return type;
}

export function parseTypeOrVoid(cursor: Cursor): TypeNode {
  const { start } = cursor;
  return cursor.accept("void") ? cursor.typeNode("PrimitiveType", start, { name: "void" }) : parseType(cursor);
}

export function parseTypeOrVar(cursor: Cursor): TypeNode {
  if (!cursor.isWord("var") || !cursor.is("<name>", 1)) return parseType(cursor);
  return cursor.typeNode("VarType", cursor.next().start, {});
}

export function parseElementType(cursor: Cursor): TypeNode {
  skipAnnotations(cursor);
  if (!isPrimitiveName(cursor.token.kind)) return parseNamedType(cursor);
  const { start, kind } = cursor.next();
  return cursor.typeNode("PrimitiveType", start, { name: kind as PrimitiveTypeNode["name"] });
}

export function parseNamedType(cursor: Cursor): NamedTypeNode {
  const { start } = cursor;
  if (!cursor.is("<name>")) cursor.fail("a type is expected");
  for (let qualifier: NamedTypeNode | undefined; ; cursor.next()) {
    skipAnnotations(cursor);
    const name = cursor.name();
    qualifier = cursor.typeNode("NamedType", start, { qualifier, name, typeArguments: parseTypeArguments(cursor) });
    if (!cursor.is(".") || !(cursor.is("<name>", 1) || cursor.is("@", 1))) return qualifier;
  }
}

/** Counts pairs of brackets. */
export function parseDimensions(cursor: Cursor): number {
  for (let count = 0; ; count++) {
    const next = afterAnnotations(cursor, cursor.index);
    if (cursor.kindAt(next) !== "[" || cursor.kindAt(next + 1) !== "]") return count;
    if (count === 255) cursor.fail("an array has at most 255 dimensions");
    while (cursor.index < next + 2) cursor.next();
  }
}

export function parseTypeArguments(cursor: Cursor): readonly TypeNode[] | undefined {
  if (!cursor.accept("<")) return undefined;
  cursor.descend();
  const args = cursor.is(">") ? NONE : cursor.list(parseTypeArgument);
  cursor.expect(">");
  return cursor.ascend(args);
}

function parseTypeArgument(cursor: Cursor): TypeNode {
  skipAnnotations(cursor);
  const { start } = cursor;
  if (!cursor.accept("?")) return parseType(cursor);
  const variance = cursor.accept("extends") ? "extends" : cursor.accept("super") ? "super" : undefined;
  return cursor.typeNode("Wildcard", start, { variance, bound: variance && parseType(cursor) });
}

export function parseTypeParameters(cursor: Cursor): readonly TypeParameter[] {
  if (!cursor.accept("<")) return NONE;
  const parameters = cursor.list(() => {
    skipAnnotations(cursor);
    const { start } = cursor;
    const name = cursor.name();
    return cursor.node("TypeParameter", start, {
      name,
      bounds: cursor.accept("extends") ? cursor.list(parseType, "&") : NONE,
    });
  });
  cursor.expect(">");
  return parameters;
}

// JLS 8 and 9.
import { type Cursor, NONE } from "./cursor";
import { Flag } from "./flags";
import { parseArguments } from "./parsePrimaries";
import { parseBlock } from "./parseStatements";
import { parseDimensions, parseType, parseTypeOrVoid, parseTypeParameters, skipAnnotations } from "./parseTypes";
import {
  declaration,
  type Modifiers,
  parseDeclarators,
  parseElementValue,
  parseModifiers,
  parseParameters,
} from "./parseVariables";
import type { ClassDeclaration, ClassKind, EnumConstant, Member, TypeNode } from "./tree";

export function startsClass(cursor: Cursor): boolean {
  if (cursor.isWord("record")) return cursor.is("<name>", 1) && (cursor.is("(", 2) || cursor.is("<", 2));
  return cursor.is("class") || cursor.is("enum") || cursor.is("interface", cursor.is("@") ? 1 : 0);
}

function typesAfter(cursor: Cursor, isPresent: boolean): readonly TypeNode[] {
  return isPresent ? cursor.list(parseType) : NONE;
}

export function parseClass(cursor: Cursor, { start, modifiers, annotations }: Modifiers): ClassDeclaration {
  const isAnnotation = cursor.accept("@");
  const keyword = cursor.next().text;
  const classKind = isAnnotation ? "annotation" : (keyword as ClassKind);
  const nameStart = cursor.start;
  const name = cursor.name();
  return cursor.node("ClassDeclaration", start, {
    modifiers,
    annotations,
    classKind,
    name,
    nameStart,
    typeParameters: parseTypeParameters(cursor),
    components: classKind === "record" ? parseParameters(cursor) : NONE,
    superclass: classKind === "class" && cursor.accept("extends") ? parseType(cursor) : undefined,
    interfaces: typesAfter(cursor, cursor.accept(keyword === "interface" ? "extends" : "implements")),
    permits: typesAfter(cursor, cursor.acceptWord("permits")),
    ...parseClassBody(cursor, classKind, name),
  });
}

export function parseAnonymousBody(cursor: Cursor): ClassDeclaration {
  const { start } = cursor;
  return cursor.node("ClassDeclaration", start, {
    modifiers: 0,
    annotations: NONE,
    classKind: "class",
    name: "",
    nameStart: start,
    typeParameters: NONE,
    components: NONE,
    superclass: undefined,
    interfaces: NONE,
    permits: NONE,
    ...parseClassBody(cursor, "class", ""),
  });
}

function parseClassBody(
  cursor: Cursor,
  classKind: ClassKind,
  className: string,
): Pick<ClassDeclaration, "bodyStart" | "constants" | "members"> {
  cursor.descend();
  const bodyStart = cursor.expect("{").start;
  const constants: EnumConstant[] = [];
  if (classKind === "enum") {
    do {
      if (cursor.is("<name>") || cursor.is("@")) constants.push(parseEnumConstant(cursor));
    } while (cursor.accept(","));
    if (!cursor.is("}")) cursor.expect(";");
  }
  const members: Member[] = [];
  while (!cursor.is("}") && !cursor.is("<end>")) {
    if (!cursor.accept(";")) members.push(parseMember(cursor, classKind, className));
  }
  cursor.expect("}");
  return cursor.ascend({ bodyStart, constants, members });
}

function parseEnumConstant(cursor: Cursor): EnumConstant {
  const { start, modifiers, annotations } = parseModifiers(cursor);
  const nameStart = cursor.start;
  const name = cursor.name();
  const args = cursor.is("(") ? parseArguments(cursor) : NONE;
  const body = cursor.is("{") ? parseAnonymousBody(cursor) : undefined;
  return cursor.node("EnumConstant", start, { modifiers, annotations, name, nameStart, args, body });
}

function parseMember(cursor: Cursor, classKind: ClassKind, className: string): Member {
  const head = parseModifiers(cursor);
  const { start, modifiers, annotations } = head;
  if (startsClass(cursor)) return parseClass(cursor, head);
  if (cursor.is("{") && (modifiers & ~Flag.static) === 0) {
    return cursor.node("Initializer", start, { isStatic: modifiers !== 0, body: parseBlock(cursor) });
  }
  const typeParameters = parseTypeParameters(cursor);
  skipAnnotations(cursor);
  const isCompact = classKind === "record" && cursor.is("{", 1);
  const isConstructor = cursor.is("<name>") && (isCompact || cursor.is("(", 1));
  if (isConstructor && !cursor.isWord(className)) cursor.fail("a method needs a result type");
  const result = isConstructor ? undefined : parseTypeOrVoid(cursor);
  if (result && typeParameters.length === 0 && !cursor.is("(", 1)) {
    if (result.kind === "PrimitiveType" && result.name === "void") cursor.fail("a field cannot be void", result);
    const variables = parseDeclarators(cursor);
    cursor.expect(";");
    return declaration(cursor, head, result, variables);
  }
  return cursor.node("MethodDeclaration", start, {
    modifiers,
    annotations,
    typeParameters,
    result,
    nameStart: cursor.start,
    name: cursor.name(),
    parameters: isCompact ? NONE : parseParameters(cursor),
    isCompact,
    dimensions: parseDimensions(cursor),
    thrown: typesAfter(cursor, cursor.accept("throws")),
    defaultValue: cursor.accept("default") ? parseElementValue(cursor) : undefined,
    body: cursor.is("{") ? parseBlock(cursor) : void cursor.expect(";"),
  });
}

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

const NO_HEADER = {
  modifiers: 0,
  annotations: NONE,
  classKind: "class",
  typeParameters: NONE,
  components: NONE,
  superclass: undefined,
  interfaces: NONE,
  permits: NONE,
} as const;

export function parseAnonymousBody(cursor: Cursor): ClassDeclaration {
  const { start } = cursor;
  const body = parseClassBody(cursor, "class", "");
  return cursor.node("ClassDeclaration", start, { ...NO_HEADER, name: "", nameStart: start, ...body });
}

/** JLS 8.1.8: the class of a compact source file, which has fields or methods at its top level. */
export function implicitClass(cursor: Cursor, start: number, name: string, members: Member[]): ClassDeclaration {
  if (!members.some((one) => one.kind === "MethodDeclaration" && one.name === "main")) {
    const stray = members.find((one) => one.kind !== "ClassDeclaration");
    cursor.fail("a field or method can stand outside a class only in a file with a `main` method", stray);
  }
  const body = { bodyStart: start, constants: NONE, members };
  return cursor.node("ClassDeclaration", start, {
    ...NO_HEADER,
    modifiers: Flag.final,
    name,
    nameStart: start,
    ...body,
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
    if (!cursor.accept(";")) members.push(parseMember(cursor, { classKind, name: className }));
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

/**
 * @param owner Undefined at the top level.
 * @param mayBeCode Whether it may be something other than a class.
 */
export function parseMember(
  cursor: Cursor,
  owner: Pick<ClassDeclaration, "classKind" | "name"> | undefined,
  mayBeCode = true,
): Member {
  const head = parseModifiers(cursor);
  const { start, modifiers, annotations } = head;
  if (startsClass(cursor)) return parseClass(cursor, head);
  if (!mayBeCode || (!owner && (cursor.is("{") || cursor.is("}"))))
    cursor.fail("a class, interface, enum or record is expected here");
  if (cursor.is("{") && (modifiers & ~Flag.static) === 0) {
    return cursor.node("Initializer", start, { isStatic: modifiers !== 0, body: parseBlock(cursor) });
  }
  const typeParameters = parseTypeParameters(cursor);
  skipAnnotations(cursor);
  const isCompact = owner?.classKind === "record" && cursor.is("{", 1);
  const isConstructor = cursor.is("<name>") && (isCompact || cursor.is("(", 1));
  if (isConstructor && !(owner && cursor.isWord(owner.name))) cursor.fail("a method needs a result type");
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

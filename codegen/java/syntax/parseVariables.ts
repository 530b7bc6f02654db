// Modifiers, annotations, variables and patterns.
import { ERROR } from "../types/types";
import { type Cursor, NONE } from "./cursor";
import { Flag, type Modifier } from "./flags";
import { kindAfterType } from "./lookahead";
import { parseConditional, parseExpression } from "./parseExpressions";
import { parseDimensions, parseType, parseTypeOrVar, skipAnnotations } from "./parseTypes";
import type {
  Annotation,
  ArrayInitializer,
  ElementValue,
  Expression,
  NamedTypeNode,
  Pattern,
  TypeNode,
  Variable,
  VariableDeclaration,
} from "./tree";

export interface Modifiers {
  readonly start: number;
  readonly modifiers: number;
  readonly annotations: readonly Annotation[];
}

const FLAGS = new Map<string, number>(Object.entries(Flag));
const AFTER_SEALED = new Set([...FLAGS.keys(), "class", "interface", "@"]);

export function noModifiers(cursor: Cursor): Modifiers {
  return { start: cursor.start, modifiers: 0, annotations: NONE };
}

export function modifierHere(cursor: Cursor): Modifier | undefined {
  if (cursor.isWord("sealed") && AFTER_SEALED.has(cursor.kindAt(cursor.index + 1))) return "sealed";
  if (cursor.isWord("non") && cursor.is("-", 1) && cursor.isWord("sealed", 2)) return "non-sealed";
  return FLAGS.has(cursor.token.kind) ? (cursor.token.kind as Modifier) : undefined;
}

export function parseModifiers(cursor: Cursor): Modifiers {
  const { start } = cursor;
  let modifiers = 0;
  let annotations: readonly Annotation[] = NONE;
  for (;;) {
    const modifier = modifierHere(cursor);
    if (modifier) {
      if (modifiers & Flag[modifier]) cursor.fail(`\`${modifier}\` is repeated`);
      modifiers |= Flag[modifier];
      for (let tokens = modifier === "non-sealed" ? 3 : 1; tokens > 0; tokens--) cursor.next();
    } else if (cursor.is("@") && !cursor.is("interface", 1)) annotations = [...annotations, parseAnnotation(cursor)];
    else return { start, modifiers, annotations };
  }
}

function parseAnnotation(cursor: Cursor): Annotation {
  const { start } = cursor.expect("@");
  let typeNode: NamedTypeNode | undefined;
  do {
    const fields = { qualifier: typeNode, typeArguments: undefined };
    typeNode = cursor.typeNode("NamedType", typeNode?.start ?? cursor.start, { ...fields, name: cursor.name() });
  } while (cursor.accept("."));
  const names: string[] = [];
  const element = (): ElementValue => {
    const isNamed = cursor.is("=", 1);
    names.push(isNamed ? cursor.name() : "value");
    if (isNamed) cursor.next();
    return parseElementValue(cursor);
  };
  cursor.descend();
  const values = cursor.is("(") ? cursor.parenthesizedList(element) : NONE;
  return cursor.ascend(cursor.node("Annotation", start, { typeNode, names, values }));
}

export function parseElementValue(cursor: Cursor): ElementValue {
  if (cursor.is("@")) return parseAnnotation(cursor);
  if (!cursor.is("{")) return parseConditional(cursor);
  return cursor.node("ElementArray", cursor.start, { elements: cursor.bracedList(parseElementValue) });
}

/** From the name on. */
export function parseVariable(
  cursor: Cursor,
  { start, modifiers, annotations }: Modifiers,
  typeNode?: TypeNode,
  isVarargs = false,
): Variable {
  const nameStart = cursor.start;
  const name = cursor.name();
  const dimensions = parseDimensions(cursor);
  const initializer = cursor.accept("=") ? parseInitializer(cursor) : undefined;
  return cursor.node("Variable", start, {
    modifiers,
    annotations,
    typeNode,
    name,
    nameStart,
    dimensions,
    isVarargs,
    initializer,
  });
}

function parseInitializer(cursor: Cursor): Expression {
  return cursor.is("{") ? parseArrayInitializer(cursor) : parseExpression(cursor);
}

export function parseArrayInitializer(cursor: Cursor): ArrayInitializer {
  return cursor.expression("ArrayInitializer", cursor.start, { elements: cursor.bracedList(parseInitializer) });
}

export function parseDeclarators(cursor: Cursor): Variable[] {
  return cursor.list(() => parseVariable(cursor, noModifiers(cursor)));
}

export function declaration(
  cursor: Cursor,
  { start, modifiers, annotations }: Modifiers,
  typeNode: TypeNode,
  variables: readonly Variable[],
): VariableDeclaration {
  return cursor.node("VariableDeclaration", start, { modifiers, annotations, typeNode, variables });
}

/** Leaves out a receiver parameter (JLS 8.4). */
export function parseParameters(cursor: Cursor): Variable[] {
  const parameters = cursor.parenthesizedList(() => {
    const modifiers = parseModifiers(cursor);
    const typeNode = parseTypeOrVar(cursor);
    skipAnnotations(cursor);
    const isVarargs = cursor.accept("...");
    if (cursor.is(".", 1) && cursor.accept("<name>")) cursor.next();
    if (cursor.accept("this")) return undefined;
    const parameter = parseVariable(cursor, modifiers, typeNode, isVarargs);
    if (parameter.initializer) cursor.fail("a parameter has no default value", parameter.initializer);
    if (isVarargs && cursor.is(",")) cursor.fail("only the last parameter may have `...`", parameter);
    return parameter;
  });
  return parameters.filter((parameter) => parameter !== undefined);
}

/** JLS 14.30.1. */
export function parsePattern(cursor: Cursor): Pattern {
  const { start } = cursor;
  const untyped = { type: ERROR, isUnconditional: false };
  if (kindAfterType(cursor) === "(") {
    cursor.descend();
    const fields = { typeNode: parseType(cursor), components: cursor.parenthesizedList(parsePattern) };
    return cursor.ascend(Object.assign(cursor.node("RecordPattern", start, fields), untyped));
  }
  const modifiers = parseModifiers(cursor);
  const variable = parseVariable(cursor, modifiers, cursor.isWord("_") ? undefined : parseTypeOrVar(cursor));
  if (variable.initializer) cursor.fail("a pattern's variable has no initialiser", variable.initializer);
  return Object.assign(cursor.node("TypePattern", start, { variable }), untyped);
}

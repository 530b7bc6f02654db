// JLS 15.8 to 15.14: operands, and what follows them.
import type { Cursor } from "./cursor";
import { isPrimitiveName, startsTypeOperand } from "./lookahead";
import { numberLiteral } from "./numberLiterals";
import { parseAnonymousBody } from "./parseClasses";
import { parseExpression } from "./parseExpressions";
import { parseSwitch } from "./parseSwitches";
import { parseDimensions, parseElementType, parseTypeArguments, parseTypeOrVoid, skipAnnotations } from "./parseTypes";
import { parseArrayInitializer } from "./parseVariables";
import { charValue, stringValue, textBlockValue } from "./textLiterals";
import type { Expression, Literal, NamedTypeNode, TypeNode } from "./tree";

export function parsePrimary(cursor: Cursor, isNegated: boolean): Expression {
  const { start } = cursor;
  for (let operand = parseAtom(cursor, isNegated); ;) {
    const { kind } = cursor.token;
    if (operand.kind === "Super" && kind !== "." && kind !== "::") cursor.fail("`.` expected");
    if (kind === "::") operand = parseReference(cursor, operand);
    else if (cursor.accept(".")) operand = parseMember(cursor, operand);
    else if (cursor.accept("[")) {
      const index = parseExpression(cursor);
      cursor.expect("]");
      operand = cursor.expression("Index", start, { array: operand, index });
    } else if (kind === "++" || kind === "--") {
      cursor.next();
      operand = cursor.expression("Update", start, { operator: kind, isPrefix: false, operand });
    } else return operand;
  }
}

export function parseArguments(cursor: Cursor): readonly Expression[] {
  return cursor.parenthesizedList(parseExpression);
}

function parseAtom(cursor: Cursor, isNegated: boolean): Expression {
  const { token, start } = cursor;
  switch (token.kind) {
    case "<name>":
      if (cursor.is("(", 1)) return parseCall(cursor, start, undefined, undefined);
      return startsTypeOperand(cursor)
        ? parseTypeOperand(cursor)
        : cursor.expression("Name", start, { name: cursor.name() });
    case "<number>":
      return literal(cursor, numberLiteral(token, isNegated));
    case "<char>":
      return literal(cursor, { literalKind: "char", value: charValue(token) });
    case "<string>":
      return literal(cursor, { literalKind: "string", value: stringValue(token) });
    case "<textBlock>":
      return literal(cursor, { literalKind: "textBlock", value: textBlockValue(token) });
    case "true":
    case "false":
      return literal(cursor, { literalKind: "boolean", value: token.kind === "true" });
    case "null":
      return literal(cursor, { literalKind: "null", value: null });
    case "(": {
      cursor.next();
      const expression = parseExpression(cursor);
      cursor.expect(")");
      return cursor.expression("Parenthesized", start, { expression });
    }
    case "this":
    case "super":
      return cursor.is("(", 1) ? parseCall(cursor, start, undefined, undefined) : parseSelf(cursor, start, undefined);
    case "<":
      return parseCall(cursor, start, undefined, parseTypeArguments(cursor));
    case "new":
      return parseNew(cursor, start, undefined);
    case "switch":
      return cursor.expression("SwitchExpression", start, parseSwitch(cursor, true));
    default:
      if (isPrimitiveName(token.kind) || token.kind === "void" || token.kind === "@") return parseTypeOperand(cursor);
      return cursor.fail("an expression is expected");
  }
}

function literal(cursor: Cursor, { literalKind, value }: Pick<Literal, "literalKind" | "value">): Literal {
  const { start, text } = cursor.next();
  return cursor.expression("Literal", start, { literalKind, text, value });
}

function parseSelf(cursor: Cursor, start: number, qualifier: NamedTypeNode | undefined): Expression {
  return cursor.next().kind === "this"
    ? cursor.expression("This", start, { qualifier })
    : cursor.expression("Super", start, { qualifier });
}

function parseTypeOperand(cursor: Cursor): Expression {
  const typeNode = parseTypeOrVoid(cursor);
  if (cursor.is("::")) return parseReference(cursor, typeNode);
  if (!cursor.accept(".") || !cursor.accept("class")) cursor.fail("an expression is expected", typeNode);
  return cursor.expression("ClassLiteral", typeNode.start, { typeNode });
}

function parseReference(cursor: Cursor, target: Expression | TypeNode): Expression {
  cursor.expect("::");
  const typeArguments = parseTypeArguments(cursor);
  const name = cursor.accept("new") ? "new" : cursor.name();
  return cursor.expression("MethodReference", target.start, { target, typeArguments, name });
}

/** After a dot. */
function parseMember(cursor: Cursor, target: Expression): Expression {
  const { start } = target;
  if (cursor.is("new")) return parseNew(cursor, start, target);
  if (cursor.is("<") || cursor.is("(", 1)) return parseCall(cursor, start, target, parseTypeArguments(cursor));
  if (cursor.is("this") || cursor.is("super")) return parseSelf(cursor, start, asTypeName(cursor, target));
  if (cursor.accept("class")) return cursor.expression("ClassLiteral", start, { typeNode: asTypeName(cursor, target) });
  return cursor.expression("Select", start, { target, nameStart: cursor.start, name: cursor.name() });
}

function asTypeName(cursor: Cursor, expression: Expression): NamedTypeNode {
  if (expression.kind !== "Name" && expression.kind !== "Select") cursor.fail("a class's name is expected", expression);
  const { name, start, end } = expression;
  cursor.descend();
  const qualifier = cursor.ascend(expression.kind === "Select" ? asTypeName(cursor, expression.target) : undefined);
  return Object.assign(cursor.typeNode("NamedType", start, { qualifier, name, typeArguments: undefined }), { end });
}

function parseCall(
  cursor: Cursor,
  start: number,
  target: Expression | undefined,
  typeArguments: readonly TypeNode[] | undefined,
): Expression {
  const { kind: keyword, start: nameStart } = cursor.token;
  if (keyword === "super" || (keyword === "this" && !target)) {
    cursor.next();
    return cursor.expression("ConstructorCall", start, {
      keyword,
      outer: target,
      typeArguments,
      args: parseArguments(cursor),
    });
  }
  if (typeArguments && !target) cursor.fail("type arguments need a receiver or a class before them");
  const name = cursor.name();
  return cursor.expression("Call", start, { target, typeArguments, name, nameStart, args: parseArguments(cursor) });
}

function parseNew(cursor: Cursor, start: number, outer: Expression | undefined): Expression {
  cursor.expect("new");
  const typeArguments = parseTypeArguments(cursor);
  const typeNode = parseElementType(cursor);
  if (typeNode.kind === "NamedType" && !cursor.is("[") && !cursor.is("@")) {
    const args = parseArguments(cursor);
    const body = cursor.is("{") ? parseAnonymousBody(cursor) : undefined;
    return cursor.expression("New", start, { outer, typeArguments, typeNode, args, body });
  }
  const lengths: Expression[] = [];
  for (skipAnnotations(cursor); !cursor.is("]", 1) && cursor.accept("["); skipAnnotations(cursor)) {
    lengths.push(parseExpression(cursor));
    cursor.expect("]");
  }
  const rank = lengths.length + parseDimensions(cursor);
  if (rank === 0 || rank > 255 || outer) cursor.fail("an array has from 1 to 255 dimensions");
  const initializer = lengths.length === 0 ? parseArrayInitializer(cursor) : undefined;
  return cursor.expression("NewArray", start, { element: typeNode, lengths, rank, initializer });
}

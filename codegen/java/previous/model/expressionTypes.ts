// The declared type of an expression, as far as resolving names needs it. Undefined where it is not certain.
import { memoize } from "../memoize";
import { type JavaNode, withParentheses } from "../syntax/node";
import { argumentsOf, callOf } from "./calls";
import { declaredClass, enclosingClass, type Member, parametersOf } from "./classes";
import { asMemberOf, libraryBase, supertypes, viewAs } from "./hierarchy";
import { libraryResult } from "./library";
import { functionShape, memberType, parameterTypes, writtenType } from "./members";
import { meaningOf, namedType } from "./names";
import { switchResults } from "./switches";
import { targetType } from "./targetTypes";
import { boundsOf, dimensionsOf, erasure, typeFrom } from "./typeNames";
import * as types from "./types";
import type { JavaType } from "./types";

const PROMOTIONS = ["double", "float", "long"];
const BOOLEAN_OPERATORS = ["==", "!=", "<", ">", "<=", ">=", "&&", "||", "!"];

export const typeOf = memoize((node: JavaNode): JavaType | undefined => {
  switch (node.type) {
    case "identifier":
    case "field_access":
      return node.find("field")?.is("this") ? qualifiedThisType(node) : variableType(node);
    case "this":
      return types.selfType(enclosingClass(node)!);
    case "parenthesized_expression":
    case "assignment_expression":
    case "update_expression":
      return typeOf(node.parts[0]);
    case "cast_expression":
      return typeFrom(node.get("type"));
    case "array_access":
      return elementType(typeOf(node.get("array")));
    case "array_creation_expression":
      return types.arrayOf(
        typeFrom(node.get("type")),
        node
          .all("dimensions")
          .map(dimensionsOf)
          .reduce((a, b) => a + b),
      );
    case "object_creation_expression":
      return declaredClass(node) ? types.selfType(declaredClass(node)!) : callOf(node).receiver;
    case "method_invocation":
      return resultType(node);
    case "ternary_expression":
      return commonType([node.get("consequence"), node.get("alternative")]);
    case "switch_expression":
      return commonType(switchResults(node));
    case "instanceof_expression":
      return types.BOOLEAN;
    case "unary_expression":
    case "binary_expression":
      return operationType(node.get("operator").text, node.parts.map(typeOf));
    default:
      return literalType(node);
  }
});

/** The class whose members `object.name`, `super.name` or `Type.super.name` refers to. */
export function receiverType(node: JavaNode): JavaType | undefined {
  const [object, , third] = node.children;
  if (object.is("super")) return supertypes(enclosingClass(node)!)[0];
  const named = namedType(object);
  if (named?.kind === "class" && third?.is("super") && !named.declared.isInterface)
    return supertypes(named.declared)[0];
  const type = named ?? typeOf(object);
  if (type?.kind !== "variable") return type;
  return boundsOf(type.parameter).length > 1 ? undefined : erasure(type);
}

function qualifiedThisType(node: JavaNode): JavaType | undefined {
  const type = namedType(node.get("object"));
  return type?.kind === "class" ? types.selfType(type.declared) : undefined;
}

function elementType(type: JavaType | undefined): JavaType | undefined {
  return type?.kind === "array" ? type.element : undefined;
}

function variableType(node: JavaNode): JavaType | undefined {
  const meaning = meaningOf(node);
  if (meaning.kind === "local") return localType(meaning.variable);
  if (meaning.kind === "other field" && node.is("field_access")) {
    return receiverType(node)?.kind === "array" ? types.INT : undefined;
  }
  if (meaning.kind !== "field") return undefined;
  const { field, via } = meaning;
  const receiver = via ? types.selfType(via) : node.is("field_access") ? receiverType(node) : undefined;
  return receiver ? asMemberOf(receiver, field.owner, memberType(field)) : memberType(field);
}

/** JLS 14.14.2: the type of the elements of an array or a collection. */
export function iteratedType(node: JavaNode): JavaType | undefined {
  const type = typeOf(node);
  return type?.kind === "library" ? type.args[0] : elementType(type);
}

export function localType(variable: JavaNode): JavaType | undefined {
  const written = writtenType(variable);
  const value = variable.parent.find("value");
  if (written) return written;
  if (value && !variable.parent.is("enhanced_for_statement")) return typeOf(value);
  if (value) return iteratedType(value);
  const lambda = variable.ancestor("lambda_expression", "catch_clause");
  if (!lambda?.is("lambda_expression")) return undefined;
  const index = parametersOf(lambda).findIndex((parameter) => parameter.contains(variable));
  const type = functionShape(targetType(lambda))?.parameters[index];
  return type && isInScope(type, lambda) ? type : undefined;
}

/** False for a type that still holds a callee's type parameter, which Java would infer. */
export function isInScope(type: JavaType, at: JavaNode): boolean {
  return types.variablesIn(type).every((parameter) => parameter.parent.parent.contains(at));
}

function resultType(node: JavaNode): JavaType | undefined {
  const { receiver, candidates } = callOf(node);
  const name = node.get("name").text;
  if (!receiver) return undefined;
  if (receiver.kind === "array") return name === "clone" ? receiver : undefined;
  if (receiver.kind !== "class") return receiver.kind === "library" ? libraryResult(receiver, name) : undefined;
  if (candidates.length === 0) {
    const isEnumMethod = receiver.declared.isEnum && (name === "values" || name === "valueOf");
    if (isEnumMethod) return types.arrayOf(receiver, name === "values" ? 1 : 0);
    return libraryResult({ ...libraryBase(receiver.declared), args: [] }, name);
  }
  const results = candidates.map((method) =>
    inferred(node, method, asMemberOf(receiver, method.owner, memberType(method))),
  );
  return results.every((result) => result && types.sameErasure(result, results[0]!)) ? results[0] : undefined;
}

/** Fills in a generic method's own type parameters from its arguments. */
function inferred(call: JavaNode, method: Member, result: JavaType): JavaType | undefined {
  const own = types.variablesIn(result).filter((parameter) => parameter.parent.parent === method.node);
  if (own.length === 0) return result;
  const bindings = new Map<JavaNode, JavaType>();
  argumentsOf(call).forEach((argument, index) => unify(parameterTypes(method)[index], typeOf(argument), bindings));
  return own.every((parameter) => bindings.has(parameter)) ? types.substitute(result, bindings) : undefined;
}

/** Binds the variables in `pattern` to the matching parts of `actual`. */
export function unify(
  pattern: JavaType | undefined,
  actual: JavaType | undefined,
  into: Map<JavaNode, JavaType>,
): void {
  if (!pattern || !actual || actual.kind === "primitive") return;
  if (pattern.kind === "variable") {
    if (!into.has(pattern.parameter)) into.set(pattern.parameter, actual);
  } else if (pattern.kind === "array") unify(pattern.element, elementType(actual), into);
  else if (pattern.kind !== "primitive") {
    const view = pattern.kind === "class" ? viewAs(actual, pattern.declared) : actual;
    if (view && "args" in view) pattern.args.forEach((arg, index) => unify(arg, view.args[index], into));
  }
}

function commonType(nodes: readonly JavaNode[]): JavaType | undefined {
  const values = nodes.filter((node) => !withParentheses(node).is("null_literal"));
  const found = values.map(typeOf);
  if (!found.every((type) => type !== undefined) || found.length === 0) return undefined;
  if (found[0].kind === "primitive" && values.length < nodes.length) return undefined;
  if (found.every((type) => types.sameErasure(type, found[0]))) return found[0];
  const promoted = operationType("*", found);
  return types.isType(promoted, types.INT) ? undefined : promoted;
}

/** JLS 5.6, for primitive operands. */
function operationType(operator: string, operands: (JavaType | undefined)[]): JavaType | undefined {
  if (BOOLEAN_OPERATORS.includes(operator)) return types.BOOLEAN;
  if (operator === "+" && operands.some((type) => types.isType(type, types.STRING))) return types.STRING;
  const promoted = operator === "<<" || operator.startsWith(">>") ? operands.slice(0, 1) : operands;
  if (!promoted.every((type) => type?.kind === "primitive")) return undefined;
  return types.primitive(
    ["boolean", ...PROMOTIONS].find((name) => promoted.some((type) => type.name === name)) ?? "int",
  );
}

function literalType(node: JavaNode): JavaType | undefined {
  const suffix = node.file.text[node.end - 1].toLowerCase();
  if (node.type.endsWith("integer_literal")) return types.primitive(suffix === "l" ? "long" : "int");
  if (node.type.endsWith("point_literal")) return types.primitive(suffix === "f" ? "float" : "double");
  if (node.is("character_literal")) return types.primitive("char");
  return node.is("string_literal") ? types.STRING : node.is("true", "false") ? types.BOOLEAN : undefined;
}

import { type JavaNode, withParentheses } from "../syntax/node";
import { argumentsOf, callOf } from "./calls";
import { parametersOf } from "./classes";
import { typeOf, unify } from "./expressionTypes";
import { asMemberOf, viewAs } from "./hierarchy";
import { lastLibraryParameter } from "./library";
import { functionShape, isVarargs, parameterTypes, writtenType } from "./members";
import { yieldTarget } from "./switches";
import { typeFrom } from "./typeNames";
import { type ClassType, type JavaType, sameErasure, selfType, substitute } from "./types";

/** JLS 5.2, 5.3: the type of the slot that an expression flows into, if it is certain. */
export function targetType(expression: JavaNode): JavaType | undefined {
  const node = withParentheses(expression);
  const { parent } = node;
  switch (parent.type) {
    case "variable_declarator":
    case "resource":
      return parent.find("name") && writtenType(parent.get("name"));
    case "assignment_expression":
      return node.field === "right" && parent.get("operator").text === "=" ? typeOf(parent.get("left")) : undefined;
    case "cast_expression":
      return node.is("switch_expression") ? undefined : typeFrom(parent.get("type"));
    case "ternary_expression":
      return node.field === "condition" || node.is("switch_expression") ? undefined : targetType(parent);
    case "array_creation_expression":
      return typeOf(parent);
    case "array_initializer": {
      const array = targetType(parent);
      return array?.kind === "array" ? array.element : undefined;
    }
    case "return_statement":
    case "lambda_expression": {
      const owner = node.ancestor("lambda_expression", "method_declaration");
      return owner?.is("lambda_expression")
        ? functionShape(targetType(owner))?.result
        : owner && writtenType(owner.get("name"));
    }
    case "yield_statement":
    case "expression_statement": {
      const target = yieldTarget(parent);
      return target && targetType(target);
    }
    case "argument_list":
      return parameterFor(parent.parent, node, expression);
    default:
      return undefined;
  }
}

function parameterFor(call: JavaNode, argument: JavaNode, expression: JavaNode): JavaType | undefined {
  const { receiver, candidates } = callOf(call);
  const all = argumentsOf(call);
  const index = all.indexOf(argument);
  const isFunction = expression.is("lambda_expression", "method_reference");
  if (receiver?.kind === "library") {
    return index === all.length - 1 ? lastLibraryParameter(receiver, call.find("name")?.text ?? "") : undefined;
  }
  const owner =
    receiver?.kind === "class" && call.is("object_creation_expression")
      ? withInferredArguments(call, receiver)
      : receiver;
  let found = candidates.map((method) => {
    const types = parameterTypes(method);
    const last = types.at(-1)!;
    const type = isVarargs(method) && index >= types.length - 1 && last.kind === "array" ? last.element : types[index];
    return asMemberOf(owner!, method.owner, type);
  });
  if (isFunction) {
    const arity = expression.is("lambda_expression") ? parametersOf(expression).length : undefined;
    found = found.filter((type) => {
      const shape = functionShape(type);
      return shape && (arity === undefined || arity === shape.parameters.length);
    });
  }
  return found.every((type) => sameErasure(type, found[0])) ? found[0] : undefined;
}

/** JLS 15.9.3: the type arguments of `new C<>(…)`, from the slot. Those that it does not settle stay variables. */
export function withInferredArguments(creation: JavaNode, type: ClassType): ClassType {
  if (!isDiamond(creation)) return type;
  const target = targetType(creation);
  const self = selfType(type.declared);
  const bindings = new Map(type.args.map((arg, index) => [type.declared.typeParameters[index], arg]));
  if (target?.kind === "class") unify(viewAs(self, target.declared), target, bindings);
  return substitute(self, bindings) as ClassType;
}

export function isDiamond(creation: JavaNode): boolean {
  return creation.find("type")?.child("type_arguments")?.parts.length === 0;
}

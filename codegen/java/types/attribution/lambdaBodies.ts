// JLS 15.27. A lambda's body is typed once, as soon as the types of its parameters are known.
import type { Lambda, SwitchExpression } from "../../syntax/tree";
import type { LambdaOperand, Operand } from "../inference/operands";
import { variableType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import type { Type } from "../types";
import { prepare } from "./expressions";
import { declareLocal } from "./locals";
import { typeStatement } from "./statements";

/** What the `return` and `yield` statements have given so far, for each lambda and switch that is being typed. */
const results = new WeakMap<Lambda | SwitchExpression, Operand[]>();

export function collectResults(node: Lambda | SwitchExpression, typeBody: () => void): readonly Operand[] {
  const collected: Operand[] = [];
  results.set(node, collected);
  typeBody();
  results.delete(node);
  return collected;
}

export function addResult(node: Lambda | SwitchExpression, result: Operand): void {
  results.get(node)!.push(result);
}

export function prepareLambda(node: Lambda, scope: Scope): LambdaOperand {
  if (node.parameters.some(({ typeNode }) => !typeNode || typeNode.kind === "VarType"))
    return { kind: "lambda", node, scope, explicit: undefined };
  const parameters = node.parameters.map((parameter) => variableType(parameter.typeNode!, parameter, scope));
  return { kind: "lambda", node, scope, explicit: { parameters, results: typeLambdaBody(node, parameters, scope) } };
}

export function typeLambdaBody(node: Lambda, types: readonly Type[], outer: Scope): readonly Operand[] {
  const scope = node.parameters.reduce(
    (inner, parameter, index) => inner.with(declareLocal(parameter, "parameter", types[index], inner)),
    outer,
  );
  const { body } = node;
  return body.kind === "Block" ? collectResults(node, () => typeStatement(body, scope)) : [prepare(body, scope)];
}

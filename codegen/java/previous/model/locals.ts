// JLS 6.3: the scope of local variables. A variable is known by the identifier that declares it.
import { groupBy, memoize } from "../memoize";
import { type JavaNode, unparenthesized } from "../syntax/node";
import { parameterName, parametersOf } from "./classes";

function declaredBy(statement: JavaNode): JavaNode[] {
  if (statement.is("local_variable_declaration")) return statement.all("declarator").map((one) => one.get("name"));
  if (statement.is("switch_block_statement_group")) return statement.parts.flatMap(declaredBy);
  if (!statement.is("if_statement")) return [];
  const [then, otherwise] = [statement.get("consequence"), statement.find("alternative")];
  if (endsAbruptly(then)) return patternVariables(statement.get("condition"), false);
  return otherwise && endsAbruptly(otherwise) ? patternVariables(statement.get("condition"), true) : [];
}

const sequenceVariables = memoize((scope: JavaNode) => groupBy(scope.parts.flatMap(declaredBy), ({ text }) => text));

/** JLS 14.22, for the plain cases: false if the statement might complete normally. */
export function endsAbruptly(statement: JavaNode): boolean {
  const last = statement.is("block") ? statement.parts.at(-1) : statement.find("alternative");
  if (last) return endsAbruptly(last) && (statement.is("block") || endsAbruptly(statement.get("consequence")));
  return statement.is(
    "return_statement",
    "throw_statement",
    "break_statement",
    "continue_statement",
    "yield_statement",
  );
}

/** JLS 6.3.1: the variables that are matched when the condition has this value. */
function patternVariables(condition: JavaNode, value: boolean): JavaNode[] {
  const node = unparenthesized(condition);
  if (node.is("instanceof_expression")) return value ? node.all("name") : [];
  const operator = node.find("operator")?.text;
  if (operator === "!") return patternVariables(node.get("operand"), !value);
  return operator === (value ? "&&" : "||") ? node.parts.flatMap((part) => patternVariables(part, value)) : [];
}

/** The variable of this name that `scope` itself provides at `at`, which lies in its child `inner`. */
export function localIn(scope: JavaNode, inner: JavaNode, at: JavaNode, name: string): JavaNode | undefined {
  if (scope.is("block", "constructor_body", "switch_block", "for_statement")) {
    const isVisible = (variable: JavaNode): boolean =>
      variable.start < (variable.parent.is("instanceof_expression") ? inner.start : at.start);
    const found = sequenceVariables(scope).get(name)?.findLast(isVisible);
    if (found) return found;
  }
  return providedTo(scope, inner).find((variable) => variable.text === name && variable.start < at.start);
}

function providedTo(scope: JavaNode, inner: JavaNode): JavaNode[] {
  const isBody = inner.field === "body";
  switch (scope.type) {
    case "method_declaration":
    case "constructor_declaration":
    case "lambda_expression":
      return isBody ? parametersOf(scope).map(parameterName) : [];
    case "enhanced_for_statement":
      return isBody ? [scope.get("name")] : [];
    case "catch_clause":
      return isBody ? [scope.parts[0].get("name")] : [];
    case "try_with_resources_statement":
      return isBody || inner.field === "resources"
        ? scope.get("resources").parts.flatMap((one) => one.all("name"))
        : [];
    case "binary_expression": {
      const operator = scope.get("operator").text;
      const isGuarded = inner.field === "right" && (operator === "&&" || operator === "||");
      return isGuarded ? patternVariables(scope.get("left"), operator === "&&") : [];
    }
    case "if_statement":
    case "ternary_expression":
    case "while_statement":
    case "for_statement": {
      const condition = scope.find("condition");
      return condition && inner !== condition ? patternVariables(condition, inner.field !== "alternative") : [];
    }
    default:
      return [];
  }
}

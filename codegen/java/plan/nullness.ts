// Which expressions cannot be null, so that they need no check. Where that is not plain, the answer is that they can.
import type { Block, Expression, Node, Statement } from "../syntax/tree";
import { walk, withoutParentheses } from "../syntax/walk";
import { canCompleteNormally } from "../types/index";
import { isSource } from "./classes";
import { memoize } from "./collections";
import { mayBeReadEarly } from "./earlyReads";
import type { Plan } from "./plan";
import { type Holder, overriddenMethods, valuesGivenTo, type Variable } from "./valueFlow";

/** Classes of the JRE whose methods give no null, unless the result has a type that the caller chooses. */
const NEVER_NULL =
  /^java\.(lang\.(String|StringBuilder|StringBuffer|Appendable|Iterable)|io\.Print\w+|math\.\w+|nio\.\w*Buffer|util\.(Optional\w*|StringJoiner|List|Set|Collection|Map|Arrays|Collections|regex\.Pattern|stream\.[\w$]+))$/;

export function isNonNull(plan: Plan, expression: Expression): boolean {
  const node = withoutParentheses(expression);
  switch (node.kind) {
    case "Literal":
      return node.literalKind !== "null";
    case "Cast":
      return isNonNull(plan, node.operand);
    case "Conditional":
      return isNonNull(plan, node.whenTrue) && isNonNull(plan, node.whenFalse);
    case "Assignment":
      return node.operator !== "=" || isNonNull(plan, node.value);
    case "Name":
    case "Select":
      if (node.symbol?.kind !== "local" && node.symbol?.kind !== "field") return false;
      return isCheckedBefore(node) || givesNoNull(plan, node.symbol);
    case "Call":
      return node.invocation !== undefined && givesNoNull(plan, node.invocation.method);
    default:
      return node.kind !== "Index" && node.kind !== "SwitchExpression";
  }
}

const answers = memoize((_: Plan) => new Map<Holder, boolean>());

function givesNoNull(plan: Plan, symbol: Holder): boolean {
  const known = answers(plan);
  // A value that depends on itself counts as unknown.
  if (!known.has(symbol)) known.set(symbol, false).set(symbol, hasNoNullValue(plan, symbol));
  return known.get(symbol)!;
}

function hasNoNullValue(plan: Plan, symbol: Holder): boolean {
  const values = valuesGivenTo(plan, symbol);
  const areNonNull = (): boolean => values.every((value) => isNonNull(plan, value));
  switch (symbol.kind) {
    case "local": {
      const { role, declaration } = symbol;
      const isBound = role === "exception" || (role === "binding" && declaration.parent.parent.kind === "InstanceOf");
      const isDeclared = role !== "parameter" && role !== "binding" && declaration.parent.kind !== "ForEach";
      return (isBound || isDeclared) && areNonNull();
    }
    case "field":
      if (!symbol.owner || !isSource(symbol.owner)) return symbol.isStatic && symbol.isFinal;
      return (
        (symbol.isEnumConstant || (symbol.isFinal && values.length > 0 && areNonNull())) &&
        !mayBeReadEarly(plan, symbol)
      );
    default:
      if (overriddenMethods(plan).has(symbol) || !symbol.owner) return false;
      if (isSource(symbol.owner)) return values.length > 0 && areNonNull();
      return symbol.result.kind !== "variable" && NEVER_NULL.test(symbol.owner.binaryName);
  }
}

/** A variable that has one value wherever its name stands in a method. */
function fixedVariable(expression: Expression | undefined): Variable | undefined {
  const node = expression && withoutParentheses(expression);
  const symbol =
    node?.kind === "Name" || (node?.kind === "Select" && node.target.kind === "This") ? node.symbol : undefined;
  return (symbol?.kind === "local" && !symbol.isAssigned) || (symbol?.kind === "field" && symbol.isFinal)
    ? symbol
    : undefined;
}

/** Whether the code reaches this use only after the variable has been dereferenced, or tested against null. */
function isCheckedBefore(use: Expression): boolean {
  const variable = fixedVariable(use);
  for (let node: Node = use; variable && node.kind !== "ClassDeclaration"; node = node.parent) {
    const parent: Node = node.parent;
    if (parent.kind === "Block" && (checksIn(parent).get(variable) ?? Infinity) <= node.start) return true;
    if (parent.kind === "ForEach" && node === parent.body && fixedVariable(parent.iterable) === variable) return true;
    const [condition, outcome] = conditionFor(node) ?? [];
    if (condition && checkedBy(condition, outcome).includes(variable)) return true;
  }
  return false;
}

/** The condition that has just had an outcome when this part of a statement or an expression is evaluated. */
function conditionFor(node: Node): [Expression | undefined, boolean] | undefined {
  const { parent } = node;
  if (parent.kind === "If" || parent.kind === "Conditional")
    return node === parent.condition ? undefined : [parent.condition, node === parent.whenTrue];
  if (parent.kind === "While" || parent.kind === "For")
    return node === parent.body ? [parent.condition, true] : undefined;
  const isShortCircuit = parent.kind === "Binary" && (parent.operator === "&&" || parent.operator === "||");
  return isShortCircuit && node === parent.right ? [parent.left, parent.operator === "&&"] : undefined;
}

/** The variables that are not null once an expression has been evaluated, with this outcome if one is given. */
function checkedBy(root: Node, outcome?: boolean): Variable[] {
  const found: (Expression | undefined)[] = [];
  const test = root.kind === "Parenthesized" ? withoutParentheses(root) : root;
  if (test.kind === "InstanceOf" && outcome) found.push(test.operand);
  if (test.kind === "Binary" && outcome !== undefined) {
    const { operator, left, right } = test;
    if (operator === (outcome ? "&&" : "||")) return [...checkedBy(left, outcome), ...checkedBy(right, outcome)];
    if (operator === (outcome ? "!=" : "==") && right.type?.kind === "null") found.push(left);
  }
  walk(root, (node) => {
    if (node !== root && conditionFor(node)) return false;
    if (node.kind === "Index") found.push(node.array);
    if (node.kind === "Call" && node.invocation?.method.isStatic === false) found.push(node.target);
    if (node.kind === "Select" && node.symbol?.kind === "field" && !node.symbol.isStatic) found.push(node.target);
    return !["Lambda", "SwitchExpression", "ClassDeclaration"].includes(node.kind);
  });
  return found.flatMap((one) => fixedVariable(one) ?? []);
}

/** For each variable, the end of the first statement of the block that completes only if it is not null. */
const checksIn = memoize(({ statements }: Block): ReadonlyMap<Variable, number> => {
  const ends = new Map<Variable, number>();
  for (const statement of statements)
    for (const variable of checkedByStatement(statement)) if (!ends.has(variable)) ends.set(variable, statement.end);
  return ends;
});

function checkedByStatement(statement: Statement): Variable[] {
  if (statement.kind === "ExpressionStatement" || statement.kind === "VariableDeclaration") return checkedBy(statement);
  if (statement.kind !== "If") return [];
  return checkedBy(statement.condition, canCompleteNormally(statement.whenTrue) ? undefined : false);
}

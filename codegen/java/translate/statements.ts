// JLS 14: hands each statement to the step for its kind.
import { isNonNull } from "../plan/nullness";
import { hasThreads } from "../plan/threads";
import { block, evaluate, returns, single, throws, variable, when, word } from "../print/build";
import type { Statement } from "../print/tree";
import { RESERVED_WORDS, spellable } from "../plan/classNames";
import type * as Java from "../syntax/tree";
import { walk, withoutParentheses } from "../syntax/walk";
import { canCompleteNormally, type JavaProblem, type LocalSymbol } from "../types/index";
import { assertion, refusedAssertion } from "./assertions";
import { narrowed } from "./casts";
import { tryStatement } from "./exceptions";
import { expression, into } from "./expressions";
import { isInert } from "./inert";
import { fillingLoop, forEach, forLoop } from "./loops";
import { underMonitor, yielding } from "./monitors";
import { present } from "./nulls";
import { operand } from "./operators";
import { declareBinding, typeTest } from "./patterns";
import { attempt, failing, type Scope, unconverted } from "./scope";
import { shown } from "./shownTypes";
import { returnedSwitch, switchStatement } from "./switches";
import { annotation } from "./types";
import { declaredOnly, localVariables } from "./variables";

/** The content of a block, with its comments. */
export function statementsOf(scope: Scope, node: Java.Block, skipped?: Java.Statement): Statement[] {
  return sequence(
    scope,
    node.statements.filter((one) => one !== skipped),
    skipped?.end ?? node.start,
    node.end,
  );
}

export function sequence(scope: Scope, nodes: readonly Java.Statement[], from: number, to: number): Statement[] {
  const { comments } = scope;
  const all: Statement[] = [];
  for (const node of nodes) {
    // A local class moves to the top of the module, and takes the comments above it along.
    const isClass = node.kind === "ClassDeclaration";
    all.push(comments.gap(from, isClass ? comments.lineEnd(from, node.start) : node.start));
    if (!isClass) all.push(...statement(scope, node));
    from = node.end;
  }
  return [...all, comments.gap(from, to)];
}

/** A statement, after the declarations that its expressions ask for. */
export function statement(outer: Scope, node: Java.Statement): Statement[] {
  const translated = (translate: (scope: Scope) => Statement[]): Statement[] => {
    const scope = { ...outer, pending: [] };
    const own = translate(scope).map((one) => ({ ...one, at: node.start }));
    return [...scope.pending, ...own];
  };
  const code = attempt(
    outer,
    node,
    () => translated((scope) => translate(scope, node)),
    (problems) => translated((scope) => refused(scope, node, problems)),
  );
  return [...outer.comments.leftovers(node, outer.owner), ...code];
}

/** The body of a loop or a branch. */
export function nested(scope: Scope, node: Java.Statement): Statement {
  return node.kind === "Block" ? block(statementsOf(scope, node)) : single(statement(scope, node));
}

/** A body, with statements added at its start. */
export function opened(scope: Scope, opening: readonly Statement[], node: Java.Statement): Statement {
  return block([...opening, ...(node.kind === "Block" ? statementsOf(scope, node) : statement(scope, node))]);
}

function translate(scope: Scope, node: Java.Statement): Statement[] {
  switch (node.kind) {
    case "Block":
      return [nested(scope, node)];
    case "VariableDeclaration":
      return localVariables(scope, node);
    case "ClassDeclaration":
    case "Empty":
      return [];
    case "ExpressionStatement":
      return [fillingLoop(scope, node.expression) ?? evaluate(expression(scope, node.expression).code)];
    case "If":
      return [ifStatement(scope, node)];
    case "While":
      return [
        {
          kind: "while",
          test: yielding(scope, node.condition, operand(scope, node.condition)),
          body: nested(scope, node.body),
        },
      ];
    case "Do":
      return [
        {
          kind: "do",
          body: nested(scope, node.body),
          test: yielding(scope, node.condition, operand(scope, node.condition)),
        },
      ];
    case "For":
      return [forLoop(scope, node)];
    case "ForEach":
      return [forEach(scope, node)];
    case "Labeled":
      return labeled(scope, node);
    case "Switch":
      return [switchStatement(scope, node)];
    case "Break":
    case "Continue":
      return [
        {
          kind: "jump",
          keyword: node.kind === "Break" ? "break" : "continue",
          value: node.label ? word(labelOf(node.label)) : undefined,
        },
      ];
    case "Yield":
      return scope.yields!(scope, node);
    case "Return":
      return returnStatement(scope, node);
    case "Throw":
      return [throwStatement(scope, node)];
    case "Try":
      return tryStatement(scope, node);
    case "Synchronized": {
      if (hasThreads(scope.plan))
        return [block(underMonitor(scope, expression(scope, node.lock).code, statementsOf(scope, node.body)))];
      // JLS 14.19: with one thread, all that is left is that the lock must not be null.
      const isPresent = isNonNull(scope.plan, node.lock) && isInert(scope, node.lock);
      return [
        opened(
          scope,
          isPresent ? [] : [evaluate(present(scope, node.lock, expression(scope, node.lock).code))],
          node.body,
        ),
      ];
    }
    case "Assert":
      return [assertion(scope, node)];
  }
}

/** What is reached in place of a statement. The variables that it would declare may be named after it. */
function refused(scope: Scope, node: Java.Statement, problems: readonly JavaProblem[]): Statement[] {
  if (node.kind === "Assert") return [refusedAssertion(scope, node, problems)];
  if (node.kind === "VariableDeclaration") scope.pending.push(...declaredOnly(scope, node));
  if (node.kind === "If" || node.kind === "While" || node.kind === "Do" || node.kind === "For") {
    const declare = (part: Java.Node): boolean => {
      if (part.kind === "TypePattern" && part.variable.symbol)
        declareBinding(scope, part.variable.symbol as LocalSymbol);
      return part.kind !== "Lambda" && part.kind !== "ClassDeclaration";
    };
    if (node.condition) walk(node.condition, declare);
  }
  const failure = unconverted(scope, problems, "statement");
  return [canCompleteNormally(node) ? failing(failure) : throws(failure)];
}

function ifStatement(scope: Scope, node: Java.If): Statement {
  const condition = withoutParentheses(node.condition);
  const whenFalse = (): Statement | undefined => node.whenFalse && nested(scope, node.whenFalse);
  if (
    condition.kind !== "InstanceOf" ||
    condition.test.kind !== "TypePattern" ||
    condition.operand.kind !== "Name" ||
    !isLastUse(node)
  )
    return when(operand(scope, node.condition), nested(scope, node.whenTrue), whenFalse());
  // The usual use of a pattern needs no variable before the statement.
  const { operand: subject, test } = condition;
  const value = expression(scope, subject);
  const symbol = test.variable.symbol as LocalSymbol;
  const matched = narrowed(scope, value, shown(scope.plan, symbol.type)).code;
  const binding = variable(
    symbol.isAssigned ? "let" : "const",
    scope.locals.nameOf(symbol),
    annotation(scope, symbol.type),
    matched,
  );
  return when(
    typeTest(scope, value, subject.type, test.type, test),
    opened(scope, [binding], node.whenTrue),
    whenFalse(),
  );
}

/** JLS 6.3.2.2: after an `else` that cannot complete, the variable of a pattern stays in scope. */
function isLastUse({ whenFalse }: Java.If): boolean {
  return !whenFalse || canCompleteNormally(whenFalse) || !canCompleteNormally((whenFalse.parent as Java.If).whenTrue);
}

function labelOf(label: string): string {
  return RESERVED_WORDS.has(label) ? `_${label}` : spellable(label);
}

/** The label stays with its loop, after what the loop declares first. */
function labeled(scope: Scope, node: Java.Labeled): Statement[] {
  const all = statement(scope, node.body);
  const last = all.at(-1);
  const label = labelOf(node.label);
  if (!last || last.kind === "gap") return all;
  return [...all.slice(0, -1), { kind: "labeled", label, body: last }];
}

function returnStatement(scope: Scope, { value }: Java.Return): Statement[] {
  const { result } = scope;
  if (!value) return [returns()];
  const inner = withoutParentheses(value);
  return [
    inner.kind === "SwitchExpression"
      ? returnedSwitch(scope, inner, result!, value.slot)
      : returns(into(scope, value, result!)),
  ];
}

/** JLS 14.18: throwing null throws a NullPointerException. */
function throwStatement(scope: Scope, { value }: Java.Throw): Statement {
  return throws(present(scope, value, expression(scope, value).code));
}

// JLS 8.8.7: a constructor's prologue is what comes before its `this(…)` or `super(…)` is called.
import type { ConstructorCall, Expression, MethodDeclaration, Name, Select, Statement } from "./tree";
import { enclosing, withoutParentheses } from "./walk";

export function constructorCallOf(constructor: MethodDeclaration | undefined): ConstructorCall | undefined {
  for (const statement of constructor && !constructor.result ? (constructor.body?.statements ?? []) : []) {
    if (statement.kind === "ExpressionStatement" && statement.expression.kind === "ConstructorCall")
      return statement.expression;
  }
  return undefined;
}

/** The statements before the call, and those after it. */
export function aroundCall(constructor: MethodDeclaration): [prologue: Statement[], epilogue: Statement[]] {
  const statements = constructor.body?.statements ?? [];
  const at = statements.indexOf(constructorCallOf(constructor)?.parent as Statement);
  return [statements.slice(0, Math.max(at, 0)), statements.slice(at + 1)];
}

/** JLS 6.5.6.1, 15.8.3: the target of an assignment, if it is `x` or `this.x` in a prologue, and so may be a field. */
export function earlyTarget(target: Expression): Name | Select | undefined {
  const node = withoutParentheses(target);
  if (node.kind !== "Name" && (node.kind !== "Select" || node.target.kind !== "This")) return undefined;
  const code = enclosing(node, "MethodDeclaration", "Lambda", "ClassDeclaration");
  const call = code?.kind === "MethodDeclaration" ? constructorCallOf(code) : undefined;
  return call && node.start < call.end ? node : undefined;
}

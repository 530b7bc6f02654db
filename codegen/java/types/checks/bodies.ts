// What can be checked only once a class's code is typed.
import type {
  ClassDeclaration,
  ConstructorCall,
  Expression,
  Member,
  MethodDeclaration,
  Name,
  Node,
  Select,
  Statement,
} from "../../syntax/tree";
import { constructorCallOf } from "../../syntax/prologue";
import { enclosing, walk, withoutParentheses } from "../../syntax/walk";
import { invalid } from "../problems";
import type { FieldSymbol, LocalSymbol } from "../symbols";
import { VOID } from "../types";
import { Assignments } from "./assignments";
import { canCompleteNormally } from "./completion";
import { checkExhaustive } from "./exhaustiveness";

export function checkBodies(root: ClassDeclaration): void {
  walk(root, (node) => {
    switch (node.kind) {
      case "ClassDeclaration":
        checkDelegation(node);
        return checkInitialisation(node);
      case "Block":
        return checkReachable(node.statements);
      case "SwitchCase":
        return checkReachable(node.body);
      case "Switch":
      case "SwitchExpression":
        return checkExhaustive(node);
      case "MethodDeclaration":
        if (node.body && node.symbol.result !== VOID && canCompleteNormally(node.body))
          invalid(node, "the method must return a value on every path");
        return;
      case "Lambda":
        if (
          node.body.kind === "Block" &&
          node.functional &&
          node.functional.result !== VOID &&
          canCompleteNormally(node.body)
        ) {
          invalid(node, "the lambda must return a value on every path");
        }
        return;
      case "Assignment":
        return checkWritable(node.target, node.operator === "=");
      case "Update":
        return checkWritable(node.operand, false);
      case "Name":
        if (node.symbol?.kind === "field") return checkDeclaredBefore(node, node.symbol);
        return node.symbol?.kind === "local" ? checkCapture(node, node.symbol) : undefined;
      case "Annotation":
        return false;
    }
  });
}

/** JLS 14.22. */
function checkReachable(statements: readonly Statement[]): void {
  const unreachable = statements.find((_, index) => index > 0 && !canCompleteNormally(statements[index - 1]));
  if (unreachable) invalid(unreachable, "this statement is unreachable", "Remove it.");
}

const isBlank = ({ declaration }: FieldSymbol | LocalSymbol): boolean =>
  declaration?.kind === "Variable" && !declaration.initializer;

/** JLS 4.12.4. That a blank one is assigned only once is not checked. */
function checkWritable(written: Expression, isPlain: boolean): void {
  const node = withoutParentheses(written);
  if (node.kind !== "Name" && node.kind !== "Select") return;
  const { symbol } = node;
  if ((symbol?.kind !== "local" && symbol?.kind !== "field") || !symbol.isFinal) return;
  const mayBeFirst =
    symbol.kind === "local" ? symbol.declaration.parent.kind === "VariableDeclaration" : isInInitialiser(node, symbol);
  if (!isPlain || !isBlank(symbol) || !mayBeFirst) {
    invalid(node, `the final ${symbol.kind === "local" ? "variable" : "field"} \`${symbol.name}\` cannot be assigned`);
  }
}

function isInInitialiser(node: Name | Select, field: FieldSymbol): boolean {
  let member: Node = node;
  while (member.parent.kind !== "ClassDeclaration" && member.kind !== "Lambda") member = member.parent;
  if (member.kind === "Lambda" || member.parent !== field.owner.declaration) return false;
  return member.kind !== "MethodDeclaration" || (member.symbol.isConstructor && !field.isStatic);
}

/** JLS 8.1.3 and 15.27.2: a closure sees the variable's value, where JavaScript's would see the variable. */
function checkCapture(node: Name, symbol: LocalSymbol): void {
  const { declaration } = symbol;
  for (let user = enclosing(node, "ClassDeclaration")!.symbol; user !== symbol.owner; user = user.outer!) {
    if (user.isStatic) invalid(node, `the static class \`${user.name}\` cannot use \`${node.name}\``);
  }
  if (!symbol.isAssigned) return;
  const body = enclosing(node, "Lambda", "ClassDeclaration")!;
  if (declaration.start >= body.start && declaration.end <= body.end) return;
  const isWritten = node.parent.kind === "Update" || (node.parent.kind === "Assignment" && node.parent.target === node);
  if (isWritten || !isBlank(symbol) || declaration.parent.kind !== "VariableDeclaration") {
    invalid(
      node,
      `\`${node.name}\` changes, so a lambda or an inner class cannot use it`,
      "Copy it into a variable that does not change.",
    );
  }
}

/** JLS 8.3.3. */
function checkDeclaredBefore(node: Name, field: FieldSymbol): void {
  const { declaration } = field;
  if (declaration?.kind !== "Variable" || node.start >= declaration.end || node.start < field.owner.declaration!.start)
    return;
  if (node.parent.kind === "Assignment" && node.parent.operator === "=" && node.parent.target === node) return;
  let member: Node = node;
  while (member.parent.kind !== "ClassDeclaration") member = member.parent;
  const isInitialiser = member.kind === "Initializer" || member.kind === "VariableDeclaration";
  if (isInitialiser && member.parent === field.owner.declaration && isStatic(member as Member) === field.isStatic) {
    invalid(node, `\`${node.name}\` is read before its declaration`, "Move the declaration up.");
  }
}

function delegationOf(constructor: MethodDeclaration | undefined): ConstructorCall | undefined {
  const call = constructorCallOf(constructor);
  return call?.keyword === "this" ? call : undefined;
}

/** JLS 8.8.7. */
function checkDelegation({ symbol }: ClassDeclaration): void {
  for (const { declaration } of symbol.constructors) {
    const reached = new Set([declaration]);
    for (const constructor of reached) {
      const next = delegationOf(constructor)?.invocation?.method.declaration;
      if (next && next === declaration) return void invalid(next, "this constructor calls itself");
      reached.add(next);
    }
  }
}

function isStatic(member: Member): boolean {
  return member.kind === "Initializer"
    ? member.isStatic
    : member.kind === "VariableDeclaration" && member.variables[0].symbol.isStatic;
}

/** JLS 8.3.1.2, 16.8 and 16.9. */
function checkInitialisation({ symbol, members, constants }: ClassDeclaration): void {
  for (const wanted of [true, false]) {
    const flow = new Assignments();
    const blanks = symbol.fields.filter((field) => field.isFinal && field.isStatic === wanted && isBlank(field));
    const unassigned = (): FieldSymbol | undefined => blanks.find((field) => flow.mayBeUnassigned(field));
    for (const field of blanks) flow.declare(field);
    if (wanted) for (const { args } of constants) args.forEach(flow.visit);
    for (const member of members) {
      if ((member.kind === "Initializer" || member.kind === "VariableDeclaration") && isStatic(member) === wanted)
        flow.visit(member);
    }
    const constructors =
      wanted || symbol.isAnonymous ? [undefined] : symbol.constructors.map(({ declaration }) => declaration);
    for (const node of constructors) {
      if (!wanted && symbol.classKind === "record" && !node) continue;
      if (node?.body && (delegationOf(node) || node.isCompact)) new Assignments().visit(node.body);
      else {
        const field = node?.body ? flow.aside(node, node.body, unassigned) : unassigned();
        if (field)
          invalid(node ?? field.declaration!, `the final field \`${field.name}\` might not have been assigned`);
      }
    }
  }
  for (const { declaration } of symbol.methods) if (declaration?.body) new Assignments().visit(declaration.body);
}

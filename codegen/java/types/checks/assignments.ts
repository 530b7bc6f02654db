// JLS 16: a local variable or blank final field is assigned before it is read. In JavaScript it would be `undefined`.
import type { Expression, Node, Statement, Switch, SwitchExpression, Try, Variable } from "../../syntax/tree";
import { forEachChild, isExpression, leftSpine, withoutParentheses } from "../../syntax/walk";
import { invalid } from "../problems";
import type { JavaSymbol } from "../symbols";
import { coversAll } from "./completion";

/** The variables that may be unassigned, as bits. After a jump there are none, as the code there is never reached. */
type Unassigned = bigint;
type Split = readonly [whenTrue: Unassigned, whenFalse: Unassigned];

/** Follows the code of one body. */
export class Assignments {
  private state: Unassigned = 0n;
  private readonly bits = new Map<JavaSymbol | undefined, bigint>();
  /** The jumps whose target has not been reached yet. */
  private jumps: { readonly kind: string; readonly target: Node | undefined; state: Unassigned }[] = [];

  declare(symbol: JavaSymbol): void {
    this.bits.set(symbol, 1n << BigInt(this.bits.size));
    this.state |= this.bits.get(symbol)!;
  }

  mayBeUnassigned(symbol: JavaSymbol | undefined): boolean {
    return this.state !== 0n && (this.state & (this.bits.get(symbol) ?? 0n)) !== 0n;
  }

  /** Follows a body, and gives the answer of `ask` at its end. Nothing that it assigns counts afterwards. */
  aside<T>(owner: Node, body: Node, ask?: () => T): T | undefined {
    const before = this.state;
    this.visit(body);
    this.land("Return", owner);
    const answer = ask?.();
    this.state = before;
    return answer;
  }

  visit = (node: Node): void => {
    if (isExpression(node)) this.expression(node);
    else if (node.kind === "Variable") this.variable(node);
    else if (node.kind === "ClassDeclaration") this.capturing(node);
    else this.statement(node as Statement);
  };

  private variable({ initializer, symbol, parent }: Variable): void {
    const isLocal = parent.kind === "VariableDeclaration" && symbol.kind === "local";
    if (isLocal && (!initializer || parent.parent.kind === "SwitchCase")) this.declare(symbol);
    if (!initializer) return;
    this.visit(initializer);
    this.assign(symbol);
  }

  private assign(symbol: JavaSymbol | undefined): void {
    if (this.state !== 0n) this.state &= ~(this.bits.get(symbol) ?? 0n);
  }

  /** A local class may read the variables around it, but its own code is followed by itself. */
  private capturing = (node: Node): void => {
    if (this.state === 0n) return;
    const stack = [node];
    for (const next of stack) {
      if (next.kind === "Name" && next.symbol?.kind === "local") this.expression(next);
      forEachChild(next, (child) => stack.push(child));
    }
  };

  private land(kind: string, target: Node): void {
    this.jumps = this.jumps.filter((jump) => {
      const arrives = jump.target === target && jump.kind === kind;
      if (arrives) this.state |= jump.state;
      return !arrives;
    });
  }

  private statement(node: Statement): void {
    switch (node.kind) {
      case "If":
        return this.choice(node.condition, node.whenTrue, node.whenFalse);
      case "While":
      case "For": {
        if (node.kind === "For") node.initializers.forEach(this.visit);
        const [whenTrue, whenFalse] = node.condition ? this.condition(node.condition) : [this.state, 0n];
        this.state = whenTrue;
        this.visit(node.body);
        this.land("Continue", node);
        if (node.kind === "For") node.updates.forEach(this.visit);
        this.state = whenFalse;
        break;
      }
      case "Do":
        this.visit(node.body);
        this.land("Continue", node);
        this.state = this.condition(node.condition)[1];
        break;
      case "ForEach":
        this.visit(node.iterable);
        this.aside(node, node.body, () => this.land("Continue", node));
        break;
      case "Labeled":
        this.visit(node.body);
        break;
      case "Switch":
        this.cases(node);
        break;
      case "Try":
        return this.try(node);
      case "Assert": {
        const before = this.state;
        this.state = this.condition(node.condition)[1];
        if (node.message) this.visit(node.message);
        this.state = before;
        return;
      }
      case "Yield":
        if (node.jumpTarget?.type.kind !== "primitive") this.visit(node.value);
        else {
          const [whenTrue, whenFalse] = this.condition(node.value);
          this.jumps.push(
            { kind: "true", target: node.jumpTarget, state: whenTrue },
            { kind: "false", target: node.jumpTarget, state: whenFalse },
          );
          this.state = 0n;
        }
        return this.jump(node.kind, node.jumpTarget);
      case "Break":
      case "Continue":
      case "Return":
      case "Throw":
        forEachChild(node, this.visit);
        return this.jump(node.kind, node.kind === "Throw" ? undefined : node.jumpTarget);
      default:
        return forEachChild(node, this.visit);
    }
    this.land("Break", node);
  }

  private jump(kind: string, target: Node | undefined): void {
    if (target && this.state !== 0n) this.jumps.push({ kind, target, state: this.state });
    this.state = 0n;
  }

  private choice(condition: Expression, whenTrue: Node, whenFalse: Node | undefined): void {
    const states = this.condition(condition);
    this.state = states[0];
    this.visit(whenTrue);
    const after = this.state;
    this.state = states[1];
    if (whenFalse) this.visit(whenFalse);
    this.state |= after;
  }

  private cases(node: Switch | SwitchExpression): void {
    this.visit(node.selector);
    let selected = this.state;
    this.state = 0n;
    for (const { guard, body, isRule } of node.cases) {
      this.state |= selected;
      if (guard) this.state = this.condition(guard)[0];
      for (const statement of body) {
        this.visit(statement);
        if (statement.kind !== "VariableDeclaration") continue;
        // A later group may be entered past this declaration.
        for (const { symbol } of statement.variables) selected |= this.bits.get(symbol) ?? 0n;
      }
      if (isRule) this.jump("Break", node);
    }
    if (!coversAll(node)) this.state |= selected;
  }

  private try({ resources, body, catches, finalizer }: Try): void {
    const [before, outerJumps] = [this.state, new Set(this.jumps)];
    [...resources, body].forEach(this.visit);
    let after = this.state;
    for (const handler of catches) {
      this.state = before;
      this.visit(handler.body);
      after |= this.state;
    }
    this.state = after;
    if (!finalizer) return;
    const passing = this.jumps.filter((jump) => !outerJumps.has(jump));
    this.state = before;
    this.visit(finalizer);
    for (const jump of passing) jump.state &= this.state;
    this.state &= after;
  }

  private expression(node: Expression): void {
    switch (node.kind) {
      case "Name":
        if (this.mayBeUnassigned(node.symbol)) {
          invalid(node, `\`${node.name}\` might not have been assigned`, "Give it a value where it is declared.");
          this.assign(node.symbol);
        }
        return;
      case "Assignment": {
        const target = withoutParentheses(node.target);
        const isPlain =
          target.kind === "Name" || (target.kind === "Select" && withoutParentheses(target.target).kind === "This");
        if (!isPlain || node.operator !== "=") this.visit(target);
        this.visit(node.value);
        return isPlain ? this.assign(target.symbol) : undefined;
      }
      case "Binary": {
        if (node.operator === "&&" || node.operator === "||") return this.join(this.condition(node));
        const spine = leftSpine(node);
        const first = spine.findLastIndex(({ operator }) => operator === "&&" || operator === "||") + 1;
        this.visit(spine[first].left);
        return spine.slice(first).forEach(({ right }) => this.visit(right));
      }
      case "Conditional":
        return this.choice(node.condition, node.whenTrue, node.whenFalse);
      case "SwitchExpression":
        return this.join(this.condition(node));
      case "Lambda":
        return this.aside(node, node.body);
      default:
        forEachChild(node, this.visit);
    }
  }

  private join([whenTrue, whenFalse]: Split): void {
    this.state = whenTrue | whenFalse;
  }

  /** JLS 16.1. */
  private condition(written: Expression): Split {
    const node = withoutParentheses(written);
    const from = (state: Unassigned, operand: Expression): Split => {
      this.state = state;
      return this.condition(operand);
    };
    if (typeof node.constant === "boolean") return node.constant ? [this.state, 0n] : [0n, this.state];
    if (node.kind === "Unary" && node.operator === "!") {
      const [whenTrue, whenFalse] = this.condition(node.operand);
      return [whenFalse, whenTrue];
    }
    if (node.kind === "Binary" && (node.operator === "&&" || node.operator === "||")) {
      const left = this.condition(node.left);
      const right = from(left[node.operator === "&&" ? 0 : 1], node.right);
      return node.operator === "&&" ? [right[0], left[1] | right[1]] : [left[0] | right[0], right[1]];
    }
    if (node.kind === "Conditional") {
      const [whenTrue, whenFalse] = this.condition(node.condition);
      const [first, second] = [from(whenTrue, node.whenTrue), from(whenFalse, node.whenFalse)];
      return [first[0] | second[0], first[1] | second[1]];
    }
    if (node.kind !== "SwitchExpression") {
      this.visit(node);
      return [this.state, this.state];
    }
    this.cases(node);
    this.land("Yield", node);
    const either = this.state;
    this.land("true", node);
    const whenTrue = this.state;
    this.state = either;
    this.land("false", node);
    return [whenTrue, this.state];
  }
}

// A file that is marked as lowered stays as it is. So it must hold nothing that Java's rules would still change.
import { SyntaxKind, ts } from "ts-morph";
import type { Problem } from "../diagnostic";
import type { SiteKind } from "./api";
import { Names } from "./edits/names";
import { failureAt, type Job } from "./lowerFile";
import { mixesWidths } from "./rules/hostOperators";
import type { Complaint } from "./rules/lowering";
import { storeConverts } from "./rules/place";
import { convertPrimitive, settle } from "./rules/primitiveConversion";
import { exactly, RANGES, shiftedRight, UNSIGNED, within, type Range } from "./rules/range";
import { amend, primary, rangeOf, retyped, type Value } from "./rules/value";
import { Visitor } from "./sites/visitor";
import { LOWERED_MARKER } from "./syntax/imports";
import { isAssignmentOperator, isBinary, isIncrement, outermost, unwrap } from "./syntax/nodes";
import { isEquality, isShortCircuit, operatorOf } from "./syntax/operators";
import { fitsAsConstant } from "./types/constants";
import { isStated } from "./types/evidence";
import { HOST_NUMBER, isJavaNumeric, isNullable, PRIMITIVES, primitiveOf } from "./types/javaType";
import type { JavaType, Primitive } from "./types/javaType";
import { coercionIn, heldByTemporary, helperName, isCheckedRead } from "./types/loweredForms";
import { symbolOfReference } from "./types/members";
import { isIntegral, isIntLike, widensInPlace } from "./types/primitiveRules";
import type { Typer } from "./types/typer";
import { meetsJava } from "./types/uses";

/** What changes a number. Bounds checks are not among them, since the file may have been lowered without. */
const CHANGES: ReadonlySet<SiteKind> = new Set([
  "arithmetic",
  "compound-assignment",
  "conversion",
  "boxing",
  "unboxing",
  "literal",
  "string-conversion",
]);

/** The functions that wrap the arithmetic that they are given. */
const WRAPS =
  /^(BigInt\.asU?[iI]ntN|Math\.(imul|fround)|longToInt|check(Index|Element|Store)|store[A-Z]\w+|powerOfTwo|shiftRight\w*)$/;

/** Lowers the file once more, and reports each place where a rule finds work. */
class Auditor extends Visitor {
  readonly found = new Map<ts.Node, Problem>();
  /** The expression whose rule is running, unless that rule only reads back a coercion. */
  private current: ts.Expression | undefined;

  private readonly chainedCalls = new Map<ts.Node, Value>();

  /** A chain of calls is audited from its start, so that a long one needs no deep stack. */
  override value(node: ts.Expression, slot?: JavaType): Value {
    const earlier: ts.Expression[] = [];
    for (let call = callBefore(node); call && !this.chainedCalls.has(call); call = callBefore(call)) earlier.push(call);
    for (const call of earlier.reverse()) this.chainedCalls.set(call, super.value(call));
    return this.chainedCalls.get(node) ?? super.value(node, slot);
  }

  override count(kind: SiteKind): void {
    const { current, typer } = this;
    if (!current || !CHANGES.has(kind) || isWrapped(typer, current) || followsWordStore(typer, current)) return;
    if (kind === "string-conversion" && !isJavaNumeric(typer.typeOf(current))) return;
    // What has no stated type was JavaScript's, or else had its warning, when the file was lowered.
    if (isStated(typer, current) || meetsJava(typer, current, true)) this.refuse(current);
  }

  override report(node: ts.Node, complaint: Complaint): void {
    const isUnlowered = ["mixed-arithmetic", "not-lowered", "cast-not-lowered"].includes(complaint.code);
    if (isUnlowered && !isWrapped(this.typer, node as ts.Expression))
      this.found.set(node, { ...complaint, ...this.span(node) });
  }

  override into(node: ts.Expression, slot: JavaType | undefined): Value {
    return this.during(node, () => {
      const type = this.typer.typeOf(node);
      // The casts that gave the arms of a choice one type are gone.
      const parts = [unwrap(node), outermost(node).parent];
      if (type.kind === "host" || parts.some(isChoice)) return settle(this, this.value(node));
      const to = slot?.kind === "primitive" ? slot.name : undefined;
      if (!to || !isIntLike(to) || type.kind !== "primitive" || type.name === "boolean") return super.into(node, slot);
      // `x << 24 >> 24` is an int, of which only the range shows that it is a byte.
      const value = this.value(node);
      const { parent } = outermost(node);
      const isStored = isBinary(parent, SyntaxKind.EqualsToken) && storeConverts(this, parent.left, type);
      if (!isStored && !fits(value, to)) this.count("conversion");
      return amend(value, { type: slot, flaw: undefined, range: fits(value, to) ? rangeOf(value) : undefined });
    });
  }

  protected override applyRule(node: ts.Expression, slot?: JavaType): Value {
    return this.during(node, () => {
      if (ts.isBinaryExpression(node) && lacksWidening(this.typer, node)) this.refuse(node);
      let value = this.readBack(node) ?? super.applyRule(node, slot);
      if (value.flaw === "slow") value = amend(value, { flaw: undefined });
      const constant = value.type.kind === "primitive" && isSettled(value) ? this.typer.constantOf(node) : undefined;
      return typeof constant === "bigint" ? amend(value, { range: exactly(constant) }) : value;
    });
  }

  /** What the pass wrote, with the range that it had then: other coercions were left out by that. */
  private readBack(node: ts.Expression): Value | undefined {
    const { typer } = this;
    if (ts.isAssertionExpression(node)) return isJavaNumeric(typer.typeOf(node)) ? this.cast(node) : undefined;
    if (ts.isCallExpression(node)) return this.call(node);
    if (!ts.isBinaryExpression(node)) return undefined;
    if (isCheckedRead(typer, node)) return this.value(node.left);
    const isStore = node.operatorToken.kind === SyntaxKind.EqualsToken;
    if (isStore && ts.isIdentifier(node.left) && heldByTemporary(typer, node.left)) {
      const held = this.into(node.right, undefined);
      this.ranges.set(typer.symbolOf(node.left)!.valueDeclaration!, rangeOf(held));
      return held;
    }
    if (node.operatorToken.kind === SyntaxKind.CommaToken) {
      this.into(node.left, undefined);
      return this.value(node.right);
    }
    const right = typer.constantOf(node.right);
    const isInt = isIntLike(primitiveOf(typer.typeOf(node.left)) ?? "double");
    if (isBinary(node, SyntaxKind.BarToken) && right === 0n && isInt && typer.typeOf(node.left).kind === "primitive")
      return this.converted(node.left, "int");
    const wrapped = coercionIn(typer, node.left);
    if (!wrapped?.name.startsWith("BigInt.as") || operatorOf(node) !== ">>" || typeof right !== "bigint")
      return undefined;
    const range = rangeOf(this.converted(wrapped.operand, "long"));
    const isUnsigned = wrapped.name === "BigInt.asUintN" && range.min < 0n;
    return this.valued(node, shiftedRight(isUnsigned ? UNSIGNED.long : range, exactly(right & 63n)));
  }

  private call(node: ts.CallExpression): Value | undefined {
    const coercion = coercionIn(this.typer, node);
    if (coercion?.name === "checkStore") return this.value(coercion.operand);
    if (coercion?.name === "divisor") {
      const { range } = this.into(coercion.operand, undefined);
      return amend(primary(this.span(node), this.typer.typeOf(node)), { range, isNonZero: true });
    }
    const bits =
      isViewCall(this.typer, node) && /^readU?[iI]nt(16|24)/.exec(symbolOfReference(this.typer, node.expression)!.name);
    if (bits)
      return this.valued(node, bits[0] === "readInt16" ? RANGES.short : { min: 0n, max: (1n << BigInt(bits[1])) - 1n });
    if (!coercion || !["BigInt", "BigInt.asIntN", "longToInt"].includes(coercion.name)) return undefined;
    if (this.typer.typeOf(coercion.operand).kind !== "primitive") return undefined;
    const given = coercion.name === "BigInt" ? this.into(coercion.operand, undefined) : undefined;
    return this.valued(node, rangeOf(given ?? this.converted(coercion.operand, coercion.type)));
  }

  /** Lowering leaves only the casts that change no value. */
  private cast(node: ts.AssertionExpression): Value {
    const { typer } = this;
    const [from, to] = [node.expression, node].map((each) => typer.typeOf(each));
    const value = settle(this, this.value(node.expression));
    const name = primitiveOf(to)!;
    const isIdle =
      to.kind === "box"
        ? from.kind !== "primitive"
        : ts.isImportTypeNode(node.type) ||
          isNullable(to) ||
          fitsAsConstant(typer, node.expression, name) ||
          (from.kind === "primitive" && (widensInPlace(from.name, name) || fits(value, name))) ||
          (name === "double" && from === HOST_NUMBER);
    if (!isIdle) this.refuse(node, "cast-not-lowered", "cast");
    return isIdle && from.kind === "primitive" ? retyped(value, to) : primary(value.code, to);
  }

  private converted(operand: ts.Expression, to: Primitive): Value {
    const value = this.value(operand);
    const isNumber = value.type.kind === "primitive";
    return this.during(undefined, () =>
      isNumber ? retyped(convertPrimitive(this, value, to), PRIMITIVES[to]) : primary(value.code, PRIMITIVES[to]),
    );
  }

  private valued(node: ts.Expression, range: Range): Value {
    return amend(primary(this.span(node), this.typer.typeOf(node)), { range });
  }

  private during(node: ts.Expression | undefined, lower: () => Value): Value {
    const outer = this.current;
    this.current = node;
    const value = lower();
    this.current = outer;
    return value;
  }

  private refuse(node: ts.Node, code = "not-lowered", what = "code"): void {
    this.found.set(
      ts.findAncestor(node, (each) => !ts.isExpression(each.parent))!,
      {
        code,
        message: `this ${what} needs Java's rules, but the file is marked as lowered and stays as it is`,
        remedy: `Make the change in the file that this one was lowered from, or move the code to a file without \`${LOWERED_MARKER}\`, or write the coercion out.`,
        ...this.span(node),
      },
    );
  }
}

/** The `a.f()` of `a.f().g()`. */
function callBefore(node: ts.Expression): ts.CallExpression | undefined {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  const receiver = callee && ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  return receiver && ts.isCallExpression(receiver) ? receiver : undefined;
}

function isSettled(value: Value): boolean {
  const name = primitiveOf(value.type)!;
  return !value.flaw && isIntegral(name) && within(rangeOf(value), RANGES[name]);
}

function fits(value: Value, to: Primitive): boolean {
  const from = primitiveOf(value.type);
  return !!from && isIntLike(from) && isIntLike(to) && !value.flaw && within(rangeOf(value), RANGES[to]);
}

/** A long beside a number: JavaScript throws on such arithmetic, and finds the two unequal. */
function lacksWidening(typer: Typer, node: ts.BinaryExpression): boolean {
  const isNumeric = operatorOf(node) !== undefined || isEquality(node.operatorToken.kind);
  return isNumeric && mixesWidths([node.left, node.right].map((side) => typer.typeOf(side)));
}

function isChoice(node: ts.Node): boolean {
  return ts.isConditionalExpression(node) || (ts.isBinaryExpression(node) && isShortCircuit(node.operatorToken.kind));
}

/** Whether a node is a coercion that is written out, or a part of the operation that one takes. */
function isWrapped(typer: Typer, start: ts.Expression): boolean {
  let node = outermost(start);
  while (isOperation(node.parent)) node = outermost(node.parent);
  const { parent } = node;
  // An index that is kept in a temporary need not wrap, since it is bad either way.
  const isKept = isBinary(parent, SyntaxKind.EqualsToken) && parent.right === node;
  return isKept ? ts.isElementAccessExpression(parent.parent) || wraps(typer, parent.parent) : wraps(typer, parent);
}

function isOperation(node: ts.Node): node is ts.Expression {
  if (ts.isPrefixUnaryExpression(node)) return !isIncrement(node);
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind === SyntaxKind.CommaToken || (operatorOf(node) !== undefined && !isAssignmentOperator(kind));
}

function wraps(typer: Typer, node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node) && ts.isNewExpression(node.parent))
    return typer.runtime.typedArrayOf(symbolOfReference(typer, node.parent.expression)) !== undefined;
  return ts.isCallExpression(node) && (WRAPS.test(helperName(typer, node) ?? "") || isViewCall(typer, node));
}

/** The `at += 4` that stands for the four `at++` of a word. Like those, it overflows only on a bad index. */
function followsWordStore(typer: Typer, { parent }: ts.Expression): boolean {
  const statements =
    ts.isExpressionStatement(parent) && ts.isBlock(parent.parent) ? parent.parent.statements : undefined;
  const previous = statements?.[statements.indexOf(parent as ts.Statement) - 1];
  return !!previous && ts.isExpressionStatement(previous) && isViewCall(typer, previous.expression);
}

function isViewCall(typer: Typer, node: ts.Node): boolean {
  const declaration = ts.isCallExpression(node)
    ? symbolOfReference(typer, node.expression)?.valueDeclaration
    : undefined;
  return declaration?.getSourceFile().fileName.includes("/lowering/views/") ?? false;
}

/** The places in a marked file where somebody has written Java's arithmetic since it was lowered. */
export function auditLowered({ file, javaImports }: Job, typer: Typer): Problem[] {
  const auditor = new Auditor(file, typer, { boundsChecks: false }, new Names(file, javaImports));
  try {
    auditor.children(file);
    return [...auditor.found.values()];
  } catch (error) {
    return [failureAt(auditor.statement, error)];
  } finally {
    typer.forgetExpressions();
  }
}

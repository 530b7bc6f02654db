import { SyntaxKind, ts } from "ts-morph";
import { join, replaceKept, splice, type Code } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { unwrap } from "../syntax/nodes";
import type { Invocation } from "../types/callees";
import type { Call } from "../types/calls";
import { primitiveOf, PRIMITIVES, PRINTABLE, type JavaType } from "../types/javaType";
import { symbolOfReference } from "../types/members";
import { isIntLike } from "../types/primitiveRules";
import { findMismatch } from "../types/representation";
import { describe } from "../types/structure";
import { convertEach, lowerArrayCreation, lowerSpread } from "./arrayCreation";
import { refuse } from "./complaints";
import { only, type Lowering } from "./lowering";
import { checkedCodeUnit } from "./mixed/codeUnits";
import { lowerProfileCall } from "./profile";
import { LENGTHS } from "./range";
import { doubtCall } from "./readings/calls";
import { checkUntypedImport } from "./untypedImports";
import { amend, argument, at, primary, type Value } from "./value";
import { heldCallee } from "./words/callees";

/** JLS 15.9, 15.12: converts each argument for the overload that Java would choose, and calls that one. */
export function lowerCall(lowering: Lowering, node: Invocation): Value {
  const special = ts.isNewExpression(node) && (lowerArrayCreation(lowering, node) ?? lowerProfileCall(lowering, node));
  if (special) return special;
  const call = lowering.typer.callOf(node);
  if (call.failure) reportFailure(lowering, node, call.failure);
  doubtCall(lowering, node, call);
  checkUntypedImport(lowering, node, undefined);
  const target = unwrap(node.expression);
  const method = ts.isPropertyAccessExpression(target) && ts.isCallExpression(node) ? target : undefined;
  const type = lowering.typer.typeOf(node);
  if (call.intrinsic === "length") {
    lowering.count("call");
    return amend(primary(lowering.value(node.expression).code, type), { range: LENGTHS });
  }
  const unit = method && checkedCodeUnit(lowering, node as ts.CallExpression, method);
  if (unit) return unit;
  if (call.helper) return primary(callHelper(lowering, node, call, method), type);

  const rename = call.intrinsic === "clone" ? "slice" : call.rename;
  if (method && node.arguments?.length === 1 && isTextAlready(lowering, method, node.arguments[0])) {
    return lowering.into(node.arguments[0], PRINTABLE);
  }
  if (rename && target.kind === SyntaxKind.SuperKeyword) {
    const remedy = "Cast the argument to the type that another constructor takes.";
    refuse(lowering, node, `A \`super(…)\` that means the factory \`${rename}\``, remedy);
  }
  let index = 0;
  const value = lowering.rebuilt(node, (child) => {
    if (child === node.arguments?.[index]) return lowerArgument(lowering, node.arguments, index++, call);
    if (child !== node.expression) return undefined;
    if (rename && ts.isNewExpression(node)) return join(lowering.into(node.expression, undefined).code, `.${rename}`);
    if (!rename || !method) return heldCallee(lowering, node);
    lowering.count("call");
    return splice(lowering.span(child), [
      [
        lowering.span(method),
        lowering.children(
          method,
          only(method.name, () => rename),
        ),
      ],
    ]);
  });
  if (rename && ts.isNewExpression(node)) return withoutNew(lowering, node, value);
  const exact = lowering.dialect.resolved && method && extremeType(lowering, node, method);
  if (exact) return amend(value, { type: exact, untagged: true });
  return amend(value, { calls: true });
}

/** `new C(x)`, where the constructor is a static factory, is `C.factory(x)`. */
function withoutNew(lowering: Lowering, node: ts.NewExpression, value: Value): Value {
  lowering.count("call");
  const keyword = { start: lowering.span(node).start, end: lowering.span(node.expression).start };
  return primary(join(replaceKept(value.code, [[keyword, ""]]), node.arguments ? "" : "()"), value.type);
}

/** In `String.valueOf(c)`, converting the argument is all there is to do. */
function isTextAlready({ typer }: Lowering, method: ts.PropertyAccessExpression, value: ts.Expression): boolean {
  if (method.name.text !== "valueOf" || typer.runtime.nameOf(symbolOfReference(typer, method.expression)) !== "String")
    return false;
  return typer.typeOf(value).kind === "primitive" && findMismatch(typer, typer.typeOf(value), PRINTABLE) !== undefined;
}

/** JavaScript's `Math.max` and `Math.min` give one of their arguments, which needs no coercion. */
function extremeType({ typer }: Lowering, node: Invocation, method: ts.PropertyAccessExpression): JavaType | undefined {
  if (method.name.text !== "max" && method.name.text !== "min") return undefined;
  if (symbolOfReference(typer, method.expression) !== typer.runtime.global("Math")) return undefined;
  const names = node.arguments!.map((value) => primitiveOf(typer.typeOf(value)) ?? "double");
  return names.every(isIntLike)
    ? PRIMITIVES.int
    : names.every((name) => name === "float")
      ? PRIMITIVES.float
      : undefined;
}

function lowerArgument(
  lowering: Lowering,
  args: readonly ts.Expression[],
  index: number,
  { slots, spreadsLast }: Call,
): Code {
  const node = args[index];
  if (ts.isSpreadElement(node)) return lowerSpread(lowering, node, slots[index]);
  if (!spreadsLast || index < args.length - 1) return at(lowering.into(node, slots[index]), Precedence.Assignment);
  lowering.count("call");
  return join("...", argument(convertEach(lowering, node, slots[index])));
}

/** `s.charAt(i)` becomes `Strings.charAt(s, i)`: a native string or array has no Java methods. */
function callHelper(
  lowering: Lowering,
  node: Invocation,
  call: Call,
  method: ts.PropertyAccessExpression | undefined,
): Code {
  const { namespace, name } = call.helper!;
  if (node.flags & ts.NodeFlags.OptionalChain) {
    refuse(
      lowering,
      node,
      `An optional call of Java's \`${name}\``,
      "Test the receiver for null first, and call it without `?.`.",
    );
  }
  lowering.count("call");
  const callee = `${lowering.names.runtime(namespace)}.${name}(`;
  const receiver = method ? argument(lowering.into(method.expression, undefined)) : "";
  const args = node.arguments;
  if (!args?.length) return join(callee, receiver, ")");
  const replacements = args.map(
    (value, index) => [lowering.span(value), lowerArgument(lowering, args, index, call)] as const,
  );
  const comma = /\s/.test(lowering.source[args.pos]) ? "," : ", ";
  return join(callee, receiver, method ? comma : "", splice({ start: args.pos, end: node.end }, replacements));
}

function reportFailure(lowering: Lowering, node: Invocation, failure: NonNullable<Call["failure"]>): void {
  const { typer } = lowering;
  const target = unwrap(node.expression);
  const name = ts.isPropertyAccessExpression(target)
    ? target.name.text
    : ts.isIdentifier(target)
      ? target.text
      : "the callee";
  const types = (node.arguments ?? []).map((value) => describe(typer, typer.typeOf(value))).join(", ");
  lowering.report(node, {
    code: failure === "none" ? "no-overload" : "ambiguous-call",
    message:
      failure === "none"
        ? `no overload of \`${name}\` takes (${types})`
        : `several overloads of \`${name}\` take (${types})`,
    remedy: "Cast each argument to the parameter type of the overload that you mean.",
  });
}

import { ts } from "ts-morph";
import { outermost, unwrap } from "../syntax/nodes";
import type { Invocation } from "../types/callees";
import { PRIMITIVES } from "../types/javaType";
import { only, type Lowering } from "./lowering";
import { call, type Value } from "./value";

const PARSERS: ReadonlySet<string> = new Set(["parseByte", "valueOf", "decode"]);

/** Under `--profile openjdk`, `new Byte(text)` parses with today's rule, which accepts a leading `+`. */
export function lowerProfileCall(lowering: Lowering, node: ts.NewExpression): Value | undefined {
  const text = node.arguments?.[0];
  if (!text || !isByteUnderOpenJdk(lowering, node.expression) || !takesText(lowering, node)) return undefined;
  lowering.count("call");
  const parsed = call(
    `${lowering.names.runtime("OpenJdkByte")}.parseByte`,
    [lowering.into(text, undefined)],
    PRIMITIVES.byte,
  );
  return lowering.rebuilt(
    node,
    only(text, () => parsed),
  );
}

/** Likewise `Byte.parseByte`, `Byte.decode` and `Byte.valueOf(text)`, whether called or passed on. */
export function lowerProfileMember(lowering: Lowering, node: ts.PropertyAccessExpression): Value | undefined {
  if (!PARSERS.has(node.name.text) || !isByteUnderOpenJdk(lowering, node.expression)) return undefined;
  const { parent } = outermost(node);
  const isCalled = ts.isCallExpression(parent) && unwrap(parent.expression) === node;
  if (node.name.text === "valueOf" && !(isCalled && takesText(lowering, parent))) return undefined;
  lowering.count("call");
  return lowering.rebuilt(
    node,
    only(node.expression, () => lowering.names.runtime("OpenJdkByte")),
  );
}

function isByteUnderOpenJdk({ options, typer }: Lowering, node: ts.Expression): boolean {
  if (options.profile !== "openjdk") return false;
  const type = typer.typeOf(node);
  return type.kind === "object" && typer.runtime.boxOf(type.type.getSymbol()) === "byte";
}

function takesText({ typer }: Lowering, node: Invocation): boolean {
  return typer.callOf(node).slots[0]?.kind === "string";
}

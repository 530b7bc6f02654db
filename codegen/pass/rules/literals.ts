import type { ts } from "ts-morph";
import { Precedence } from "../edits/precedence";
import { floatLiteral } from "../types/constants";
import { HOST_BIGINT, HOST_NUMBER, primitiveOf, PRIMITIVES, STRING, type JavaType } from "../types/javaType";
import { couldBeChar, literalOf, signedLiteral, type NumberLiteral } from "../types/literals";
import type { Lowering } from "./lowering";
import { round } from "./primitiveConversion";
import { exactly } from "./range";
import { amend, integer, primary, type Value } from "./value";

/** JLS 3.10.1, 3.10.2. `0xFFFFFFFF` stays unsettled, so that under a mask it keeps its spelling. */
export function lowerNumberLiteral(lowering: Lowering, node: NumberLiteral, slot?: JavaType): Value {
  const { type, written, spelling } = literalOf(lowering.typer, node);
  const span = lowering.span(node);
  const isRespelled = !lowering.source.startsWith(spelling, span.start);
  if (isRespelled) lowering.count("literal");
  const code = isRespelled ? spelling : span;
  // Written for a host value, a literal means what it does in JavaScript.
  if (slot === (typeof written === "bigint" ? HOST_BIGINT : HOST_NUMBER)) return primary(code, slot);
  const range = type === PRIMITIVES.int || type === PRIMITIVES.long ? exactly(BigInt(written)) : undefined;
  const literal = typeof written === "bigint" ? spelling.slice(0, -1) : spelling;
  return { code, precedence: Precedence.Primary, type, range, untagged: true, literal, origin: node };
}

/** JLS 3.10.2: a floating literal that is given the type float, as `1.1f` is. */
export function asFloatLiteral(lowering: Lowering, node: ts.Expression): Value | undefined {
  const float = floatLiteral(lowering.typer, node);
  if (float === undefined) return undefined;
  const { literal, negative } = signedLiteral(node)!;
  const double = Number(literalOf(lowering.typer, literal).written) * (negative ? -1 : 1);
  const written = lowering.value(node);
  if (double === float) return amend(written, { type: PRIMITIVES.float, bare: undefined });
  lowering.count("literal");
  // Rounding the digits to a double first can land on the wrong side of a tie.
  if (Math.fround(double) === float) return round(lowering, written);
  return { code: String(float), precedence: Precedence.Unary, type: PRIMITIVES.float, untagged: true };
}

/** JLS 3.10.4, 3.10.5: a char is its code, with the character in a comment. */
export function lowerStringLiteral(lowering: Lowering, node: ts.StringLiteral, slot?: JavaType): Value {
  const span = lowering.span(node);
  const written = lowering.source.slice(span.start, span.end);
  const needsNumber = slot !== undefined && (slot === HOST_NUMBER || (primitiveOf(slot) ?? "boolean") !== "boolean");
  const isChar = lowering.typer.typeOf(node) === PRIMITIVES.char || (needsNumber && couldBeChar(node));
  if (isChar && slot?.kind !== "printable") {
    lowering.count("literal");
    const unit = node.text.charCodeAt(0);
    const label = /[\r\n\u2028\u2029]/.test(written) ? "" : ` /* ${written} */`;
    return amend(integer(BigInt(unit), "char"), { code: `${unit}${label}` });
  }
  const respelled = written.includes("\\") ? withoutOctalEscapes(written) : written;
  if (respelled !== written) lowering.count("literal");
  return amend(primary(respelled === written ? span : respelled, STRING), { isPresent: true });
}

/** JLS 3.10.7: a module may not have `\101`. */
function withoutOctalEscapes(literal: string): string {
  return literal.replace(/\\(?:0(?!\d)|([0-3][0-7]{0,2}|[4-7][0-7]?)|[^])/g, (escape, octal?: string) =>
    octal === undefined ? escape : `\\x${parseInt(octal, 8).toString(16).padStart(2, "0")}`,
  );
}

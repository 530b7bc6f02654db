import { SyntaxKind, ts } from "ts-morph";
import { join, type Code } from "../../edits/code";
import { hasModifier, isFinal, unwrap } from "../../syntax/nodes";
import { typeOfVariable } from "../../types/declarations";
import { isNullable, PRIMITIVES } from "../../types/javaType";
import { lowerElement } from "../arrayAccess";
import { localOf, type Local } from "../effects";
import type { Lowering } from "../lowering";
import { argument } from "../value";
import { byteOrder, isJavaInt, splitShift, underByteMask, type ByteOrder } from "./shapes";
import { byteArrayOf } from "./views";

const RIGHT_SHIFTS = [SyntaxKind.GreaterThanGreaterThanToken, SyntaxKind.GreaterThanGreaterThanGreaterThanToken];

/** An int, and the order in which its bytes are stored. */
interface Word {
  readonly code: Code;
  readonly order: ByteOrder;
}

/** The word that holds these four values, if storing it beats storing each. `separator` stood between the stores. */
export function packedWord(lowering: Lowering, values: readonly ts.Expression[], separator: string): Word | undefined {
  return slicedInt(lowering, values) ?? lookedUpBytes(lowering, values, separator);
}

/** `(byte) (x >>> 24)`, `(byte) (x >>> 16)` and so on, in either order, are the int `x`. */
function slicedInt(lowering: Lowering, values: readonly ts.Expression[]): Word | undefined {
  const { typer } = lowering;
  const casts = values.map(unwrap).filter(ts.isAssertionExpression);
  if (casts.length < values.length || casts.some((cast) => typer.typeOf(cast) !== PRIMITIVES.byte)) return undefined;
  const slices = casts.map(({ expression }) =>
    splitShift(typer, underByteMask(typer, expression) ?? expression, RIGHT_SHIFTS),
  );
  const source = localOf(lowering, slices[0].operand);
  const isOneInt = slices.every(({ operand }) => localOf(lowering, operand) === source && isJavaInt(typer, operand));
  const shifts = slices.map(({ shift }) => shift);
  const order = source && isOneInt && byteOrder([...slices.keys()], shifts);
  return order ? { code: source.name.getText(), order } : undefined;
}

/** An encoder's `DIGITS[a]`, `DIGITS[b]` and so on. Read through an unsigned view of the table, they need no masks. */
function lookedUpBytes(lowering: Lowering, values: readonly ts.Expression[], separator: string): Word | undefined {
  const lookups = values.map(unwrap).filter(ts.isElementAccessExpression);
  const tables = lookups
    .flatMap((lookup) => byteArrayOf(lowering, lookup) ?? [])
    .filter((local) => isTable(local) && !isNullable(typeOfVariable(lowering.typer, local)));
  if (tables.length < values.length) return undefined;
  const continuation = separator === " " ? " | " : `${separator}  | `;
  const bytes = lookups.map((lookup, offset) => {
    const index = argument(lowerElement(lowering, lookup).index);
    const element = join(unsignedName(lowering, tables[offset]), "[", index, "]");
    return offset === 0 ? element : join(continuation, element, ` << ${8 * offset}`);
  });
  return { code: bytes, order: "LE" };
}

/** A `const` of the module, with a statement to itself. */
function isTable(local: Local): boolean {
  const statement = local.parent.parent;
  return (
    ts.isVariableStatement(statement) &&
    ts.isSourceFile(statement.parent) &&
    statement.declarationList.declarations.length === 1 &&
    statement.parent.text[statement.end - 1] === ";" &&
    isFinal(local) &&
    !hasModifier(local, ts.ModifierFlags.Ambient)
  );
}

/** Declared in the module, where V8 takes its address for a constant. */
function unsignedName({ names, preludes }: Lowering, table: Local): string {
  const name = table.name.getText();
  const stem = name + (name === name.toUpperCase() ? "_UNSIGNED" : "Unsigned");
  return preludes.constantAfter(table.parent.parent as ts.Statement, stem, `${names.runtime("unsignedView")}(${name})`);
}

// What JavaScript's own library gives, by the type that Java's counterpart has.
import type { ts } from "ts-morph";
import { symbolOfReference } from "../../types/members";
import { structureOf } from "../../types/structure";
import { ancestorsOf } from "../../types/subtyping";
import type { Typer } from "../../types/typer";
import { LENGTHS, RANGES, UNSIGNED, type Range } from "../range";
import type { Standing } from "./standing";

const int = (range: Range): Standing => ({ type: "int", range });
const UNSIGNED_BYTE = int({ min: 0n, max: 255n });
const UNSIGNED_INT: Standing = { type: "wide", range: UNSIGNED.int };

const ELEMENTS: ReadonlyMap<string, Standing> = new Map([
  ["Uint8Array", UNSIGNED_BYTE],
  ["Uint8ClampedArray", UNSIGNED_BYTE],
  ["Uint32Array", UNSIGNED_INT],
  ["BigUint64Array", {}],
]);

const MEMBERS: readonly (readonly [RegExp, Standing])[] = [
  [/^(length|size|byteLength|byteOffset)$/, int(LENGTHS)],
  [/^(charCodeAt|(getUint|readUInt)(8|16[BL]?E?))$/, int(RANGES.char)],
  [
    /^(codePointAt|(i|lastI)ndexOf|find(Last)?Index|search|(get|read)Int(8|16|32)([BL]E)?|imul|clz32)$/,
    int(RANGES.int),
  ],
  [/^(getUint32|readUInt32[BL]E)$/, UNSIGNED_INT],
  [/^(getTime|getUTC\w+)$/, { type: "wide" }],
  [/^(BigInt|(get|read)BigInt64([BL]E)?)$/, { type: "long" }],
  [/^(parseFloat|getFloat\d+|read(Float|Double)[BL]E)$/, { type: "double" }],
];

/** The elements of a typed array that Java has no name for. Undefined for any other expression. */
export function elementStanding(typer: Typer, array: ts.Expression): Standing | undefined {
  const symbol = structureOf(typer, typer.typeOf(array))?.type.getSymbol();
  const kinds = symbol ? [symbol, ...typer.once(ancestorsOf, symbol, new Set())] : [];
  return kinds.map((kind) => (isHosts(typer, kind) ? ELEMENTS.get(kind.name) : undefined)).find(Boolean);
}

/** A property of JavaScript's or Node's library, or the result of one of their functions. */
export function memberStanding(typer: Typer, reference: ts.Expression): Standing | undefined {
  const symbol = symbolOfReference(typer, reference);
  if (!symbol || !isHosts(typer, symbol)) return undefined;
  if (memberOfGlobal(typer, reference, "Date") === "now") return { type: "wide" };
  return MEMBERS.find(([names]) => names.test(symbol.name))?.[1];
}

/** The `floor` of `Math.floor`, where `Math` is JavaScript's. */
export function memberOfGlobal(typer: Typer, reference: ts.Expression, global: string): string | undefined {
  const { expression, name } = reference as Partial<ts.PropertyAccessExpression>;
  return name && expression && symbolOfReference(typer, expression) === typer.runtime.global(global)
    ? name.text
    : undefined;
}

function isHosts(typer: Typer, { declarations }: ts.Symbol): boolean {
  const isHost = (node: ts.Node): boolean =>
    (typer.isLibrary(node) && !typer.dialectOf(node).javaCode) ||
    node.getSourceFile().fileName.includes("/@types/node/");
  return declarations?.some(isHost) ?? false;
}

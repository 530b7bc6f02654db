import { ts } from "ts-morph";
import { parameterType, resultType } from "./functions";
import { HOST_BIGINT, HOST_NUMBER, isHostNumeric, primitiveOf, type JavaType } from "./javaType";
import { typeOfMember } from "./members";
import { widensInPlace } from "./primitiveRules";
import { elementOf, genericOf, isTuple, iteratedBy, soleSignature, typeArgumentsOf } from "./structure";
import type { Typer } from "./typer";

/** Two types that meet inside containers or functions, where nothing can convert between them. */
export interface Mismatch {
  readonly from: JavaType;
  readonly to: JavaType;
}

const MAX_DEPTH = 3;

/** Finds a place where a `from`, used as it is, would be misread as a `to`. */
export function findMismatch(typer: Typer, from: JavaType, to: JavaType, depth = 0): Mismatch | undefined {
  if (from === to || depth > MAX_DEPTH) return undefined;
  if ((from.kind !== "array" && from.kind !== "object") || (to.kind !== "array" && to.kind !== "object")) {
    return needsConversion(from, to) ? { from, to } : undefined;
  }
  if (from.type === to.type && from.bindings === to.bindings) return undefined;
  const firstOf = (pairs: readonly (readonly [JavaType | undefined, JavaType | undefined])[]): Mismatch | undefined => {
    for (const [source, target] of pairs) {
      const mismatch = source && target && findMismatch(typer, source, target, depth + 1);
      if (mismatch) return mismatch;
    }
    return undefined;
  };

  if (to.kind === "array") {
    if (from.kind === "array" ? from.typed !== to.typed : to.typed) return { from, to };
    if (from.kind !== "array") return undefined;
    const indexes = isTuple(typer, to) ? typeArgumentsOf(typer, to).map((_, index) => index) : [undefined];
    const pairs = indexes.map((index) => [elementOf(typer, from, index), elementOf(typer, to, index)] as const);
    // JLS 4.10.3: an int could be stored into a byte[] that passed for an int[].
    const [[source, target]] = pairs.length > 0 ? pairs : [[from, from]];
    const isMutable = to.type.getProperty("push") !== undefined && !isTuple(typer, to);
    const differs = source.kind === "primitive" && target.kind === "primitive" && source.name !== target.name;
    return differs && isMutable ? { from: source, to: target } : firstOf(pairs);
  }
  const given = soleSignature(from);
  const expected = soleSignature(to);
  if (given && expected) {
    if (given.signature.typeParameters) return undefined;
    return firstOf([
      [resultType(typer, given.signature, given.bindings), resultType(typer, expected.signature, expected.bindings)],
      ...given.signature.parameters.map(
        (_, index) =>
          [
            parameterType(typer, expected.signature, index, expected.bindings),
            parameterType(typer, given.signature, index, given.bindings),
          ] as const,
      ),
    ]);
  }
  if (genericOf(from.type) && genericOf(from.type) === genericOf(to.type)) {
    const targets = typeArgumentsOf(typer, to);
    return firstOf(typeArgumentsOf(typer, from).map((source, index) => [source, targets[index]]));
  }
  const iterated = firstOf([[iteratedBy(typer, from), iteratedBy(typer, to)]]);
  if (iterated || from.kind === "array" || (to.type.symbol?.flags ?? 0) & ts.SymbolFlags.Class) return iterated;
  const fields = to.type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property);
  return firstOf(fields.map(({ name }) => [typeOfMember(typer, from, name), typeOfMember(typer, to, name)]));
}

/** Whether a value of JavaScript's, even an `any`, has to be narrowed or boxed to become a `to`. */
export function narrowsHost(from: JavaType, to: JavaType): boolean {
  return (
    from.kind === "host" &&
    (to.kind === "box" || (to.kind === "primitive" && to.name !== "boolean" && to.name !== "double"))
  );
}

function needsConversion(from: JavaType, to: JavaType): boolean {
  const holdsBoxes = to.kind === "reference" || (to.kind === "object" && to.runtimeName !== undefined);
  if (isHostNumeric(from)) {
    return (
      holdsBoxes ||
      (primitiveOf(to) !== undefined && !(from === HOST_NUMBER && to.kind === "primitive" && to.name === "double"))
    );
  }
  if (from.kind === "box")
    return to.kind === "primitive" || isHostNumeric(to) || (to.kind === "box" && to.name !== from.name);
  if (from.kind !== "primitive") return false;
  if (to.kind === "primitive") return !widensInPlace(from.name, to.name);
  if (to.kind === "printable") return from.name === "char" || from.name === "float" || from.name === "double";
  return holdsBoxes || to.kind === "box" || to === (from.name === "long" ? HOST_NUMBER : HOST_BIGINT);
}

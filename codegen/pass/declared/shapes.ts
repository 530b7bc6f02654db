import { ts } from "ts-morph";
import type { Shape } from "./declarations";

const TYPED_ARRAYS = new Map([
  ["Int8Array", "byte"],
  ["Int16Array", "short"],
  ["Uint16Array", "char"],
  ["Int32Array", "int"],
  ["BigInt64Array", "long"],
  ["Float32Array", "float"],
  ["Float64Array", "double"],
]);
/** A tag lists every kind that widens to its type, so the widest names it. */
const PRIMITIVE_TAGS = ["double", "float", "long", "int", "short", "char", "byte"];
const TAGS = ["Printable", "Object", ...PRIMITIVE_TAGS];
const MAX_DEPTH = 3;

/** Describes TypeScript's types in Java's terms. */
export class ShapeReader {
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly javaNames: ReadonlyMap<ts.Symbol, string>,
  ) {}

  parametersOf(signature: ts.Signature, depth = 0): Shape[] {
    return signature.parameters.map((parameter) => this.shapeOf(this.checker.getTypeOfSymbol(parameter), depth));
  }

  private shapeOf(type: ts.Type, depth: number): Shape {
    const { checker } = this;
    if (type.isUnion()) return this.unionOf(type, depth);
    if (type.flags & ts.TypeFlags.BooleanLike) return "boolean";
    if (type.flags & ts.TypeFlags.StringLike) return "java.lang.String";
    if (type.flags & ts.TypeFlags.BigInt) return "long";
    if (type.flags & ts.TypeFlags.Void) return "void";
    if (type.flags & ts.TypeFlags.TypeParameter) return "variable";
    const tag = this.tagOf(type);
    if (tag) return tag === "Object" ? "java.lang.Object" : tag;
    const primitive = TYPED_ARRAYS.get(type.symbol?.name);
    if (primitive) return { element: primitive };
    if (checker.isArrayType(type)) {
      return { element: this.shapeOf(checker.getTypeArguments(type as ts.TypeReference)[0], depth) };
    }
    const named = (type.aliasSymbol && this.javaNames.get(type.aliasSymbol)) ?? this.javaNames.get(type.symbol);
    const [call] = type.getCallSignatures();
    if (!call || depth === MAX_DEPTH) return named ?? "other";
    const shape = {
      parameters: this.parametersOf(call, depth + 1),
      result: this.shapeOf(call.getReturnType(), depth + 1),
    };
    // `Predicate<int>` is no `Predicate`, but stands for an `IntPredicate` by its form.
    const isOfPrimitives = type.aliasTypeArguments?.some((argument) => PRIMITIVE_TAGS.includes(this.tagOf(argument)!));
    return named && !isOfPrimitives ? named : shape;
  }

  private unionOf(type: ts.UnionType, depth: number): Shape {
    const present = type.types.filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)));
    const shapes = [...new Set(present.flatMap((part) => this.shapeOf(part, depth)))];
    if (shapes.includes("Printable")) return "Printable";
    // `Reference` names strings only because they are no objects to TypeScript.
    const parts = shapes.includes("java.lang.Object") ? shapes.filter((shape) => shape !== "java.lang.String") : shapes;
    return parts.length === 1 ? parts[0] : parts;
  }

  private tagOf(type: ts.Type): string | undefined {
    const property = type.isIntersection() ? type.getProperty("~java") : undefined;
    if (!property) return undefined;
    const tag = this.checker.getTypeOfSymbol(property);
    const kinds = (tag.isUnion() ? tag.types : [tag]).map((kind) => (kind.isStringLiteral() ? kind.value : ""));
    return TAGS.find((name) => kinds.includes(name));
  }
}

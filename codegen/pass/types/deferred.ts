import { ts } from "ts-morph";
import { awaitedOperand } from "./classify";
import { restIndex } from "./functions";
import { isForeign, rawTypeArguments } from "./structure";
import type { Typer } from "./typer";

const { TypeFlags } = ts;
const MAX_DEPTH = 5;

/**
 * Whether a signature computes types from its type parameters, as `T[K]`, `Partial<T>` and `T extends U ? A : B` do.
 * Java has no such types and only the checker can work them out, so it resolves such a call, and nothing is boxed.
 */
export function computesTypes(typer: Typer, signature: ts.Signature): boolean {
  const { checker } = typer;
  const seen = new Set<ts.Type>();
  const inSignature = (each: ts.Signature, depth: number): boolean => {
    const parameters = each.parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
    if (parameters[restIndex(each)]?.isTypeParameter()) return true;
    return [...parameters, each.getReturnType()].some((type) => inType(type, depth));
  };
  const inType = (type: ts.Type, depth: number): boolean => {
    if (depth > MAX_DEPTH || seen.has(type) || awaitedOperand(type)) return false;
    seen.add(type);
    if (type.flags & (TypeFlags.Conditional | TypeFlags.IndexedAccess)) return true;
    const isMerged = (member: ts.Type): boolean => member.getProperties().length > 0 || member.isTypeParameter();
    const merged = type.isIntersection() && !type.getProperty("~java") ? type.types.filter(isMerged) : [];
    if (merged.length > 1 && merged.some((member) => member.isTypeParameter())) return true;
    if (type.isUnionOrIntersection()) return type.types.some((member) => inType(member, depth));
    if (!(type.flags & TypeFlags.Object)) return false;
    const isMapped = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
    if (isMapped && type.getProperties().length + checker.getIndexInfosOfType(type).length === 0) return true;
    if (isMapped && type.aliasTypeArguments?.[0].isTypeParameter()) return true;
    const typeArguments = rawTypeArguments(typer, type);
    if (typeArguments.some((argument) => inType(argument, depth + 1))) return true;
    const symbol = type.getSymbol();
    const isNamed = !symbol || (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
    if (isNamed && (!symbol || isForeign(typer, symbol) || !typeArguments.some((each) => each.isTypeParameter())))
      return false;
    return (
      type.getCallSignatures().some((each) => !each.typeParameters && inSignature(each, depth + 1)) ||
      type.getProperties().some((property) => inType(checker.getTypeOfSymbol(property), depth + 1))
    );
  };
  return inSignature(signature, 0);
}

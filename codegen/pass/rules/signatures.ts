// Two declarations of one member, which callers and the body each go by.
import { ts } from "ts-morph";
import { hasModifier, isFunctionLiteral, type FunctionWithBody } from "../syntax/nodes";
import { parameterType, resultType } from "../types/functions";
import { alternativesOf, HOST_NUMBER, isBigInt } from "../types/javaType";
import { typeOfMember } from "../types/members";
import { overriddenTypes } from "../types/overriding";
import { findMismatch, type Mismatch } from "../types/representation";
import { forbidMismatch } from "./complaints";
import type { Lowering } from "./lowering";
import { warnOfUnchecked } from "./passing";

/** JLS 8.4.8.3: a member keeps the primitive types of what it overrides, since callers convert for those. */
export function checkOverride(lowering: Lowering, member: ts.NamedDeclaration): void {
  const { typer } = lowering;
  for (const overridden of overriddenTypes(typer, member)) {
    const own = typeOfMember(
      typer,
      typer.checkedType(ts.findAncestor(member, ts.isClassLike)!),
      member.name!.getText(),
    );
    const mismatch = own && findMismatch(typer, own, overridden);
    if (mismatch) return reportSignature(lowering, member.name!, mismatch);
  }
}

/** Callers convert for the overload that they call, and the implementation reads what its own parameters declare. */
export function checkOverloads(lowering: Lowering, node: FunctionWithBody): void {
  const { typer } = lowering;
  const { checker } = typer;
  if (lowering.dialect.converted || isFunctionLiteral(node) || !checker.isImplementationOfOverload(node)) return;
  const own = checker.getSignatureFromDeclaration(node)!;
  ts.forEachChild(node.parent, (sibling) => {
    const overload = sibling as ts.SignatureDeclaration;
    if (sibling === node || sibling.kind !== node.kind || overload.name?.getText() !== node.name?.getText()) return;
    if (hasModifier(overload, ts.ModifierFlags.Static) !== hasModifier(node, ts.ModifierFlags.Static)) return;
    const signature = checker.getSignatureFromDeclaration(overload)!;
    const mismatches = overload.parameters.map((_, index) => {
      const [given, read] = [signature, own].map((each) => parameterType(typer, each, index));
      return given && read && findMismatch(typer, given, read);
    });
    // Of a union, the implementation is trusted to return the member that belongs to the overload.
    const results = alternativesOf(resultType(typer, own)).map((each) =>
      findMismatch(typer, each, resultType(typer, signature)),
    );
    const isAnyOther = resultType(typer, own).kind === "union" && !results.every(Boolean);
    const mismatch = mismatches.find(Boolean) ?? (isAnyOther ? undefined : results[0]);
    if (mismatch) reportSignature(lowering, overload.name ?? overload, mismatch);
  });
}

/** A JavaScript number for an int may well be one. Any other mismatch never works. */
function reportSignature(lowering: Lowering, name: ts.Node, mismatch: Mismatch): void {
  const isNumberForNumber = mismatch.from === HOST_NUMBER && mismatch.to.kind === "primitive" && !isBigInt(mismatch.to);
  (isNumberForNumber ? warnOfUnchecked : forbidMismatch)(lowering, name, mismatch);
}

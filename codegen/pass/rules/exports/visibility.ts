import { ts } from "ts-morph";
import { hasModifier } from "../../syntax/nodes";
import { resolveAlias } from "../../types/runtimeSymbols";
import { rawTypeArguments } from "../../types/structure";
import type { Typer } from "../../types/typer";
import type { Lowering } from "../lowering";

/** Whether the type of a declaration can be seen from another module, and so goes into the file's declarations. */
export function isVisible({ typer, file }: Lowering, node: ts.Node): boolean {
  return typer.oncePerFile(visibleDeclarations, file, undefined)!.has(node);
}

/** Follows the types of the exports, which may lead to what is not exported itself. */
function visibleDeclarations(typer: Typer, file: ts.SourceFile): Set<ts.Node> | undefined {
  const { checker } = typer;
  const visible = new Set<ts.Node>();
  const module = checker.getSymbolAtLocation(file);
  const symbols = new Set(module ? checker.getExportsOfModule(module) : []);
  const types = new Set<ts.Type>();
  const opened = new Set<ts.Symbol>();
  const ownDeclarations = (symbol: ts.Symbol | undefined): ts.Declaration[] =>
    symbol?.declarations?.filter((node) => node.getSourceFile() === file) ?? [];

  const visitType = (type: ts.Type): void => {
    if (types.has(type)) return;
    types.add(type);
    const parts = type.isUnionOrIntersection() ? type.types : rawTypeArguments(typer, type);
    [...parts, ...(type.aliasTypeArguments ?? [])].forEach(visitType);
    const symbol = type.getSymbol();
    if (!symbol || ownDeclarations(symbol).length === 0) return;
    // A generic type has instances without end, and they all share its members' declarations.
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) symbols.add(symbol);
    else if (!opened.has(symbol)) open(type, symbol);
  };
  const open = (type: ts.Type, symbol: ts.Symbol): void => {
    opened.add(symbol);
    for (const property of type.getProperties()) symbols.add(property);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (signature.declaration) visible.add(signature.declaration);
      for (const parameter of signature.parameters) symbols.add(parameter);
      visitType(signature.getReturnType());
    }
  };
  const met = new Set<ts.Node>();
  for (const exported of symbols) {
    const symbol = resolveAlias(checker, exported);
    const declarations = ownDeclarations(symbol).filter((node) => !isPrivate(node) && !met.has(node));
    if (declarations.length === 0) continue;
    for (const node of declarations) for (const set of [visible, met]) set.add(node);
    if (symbol.flags & ts.SymbolFlags.Class) open(checker.getTypeOfSymbol(symbol), symbol);
    else if (symbol.flags & ts.SymbolFlags.Value) visitType(checker.getTypeOfSymbol(symbol));
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
      open(checker.getDeclaredTypeOfSymbol(symbol), symbol);
    else if (symbol.flags & ts.SymbolFlags.TypeAlias) visitType(checker.getDeclaredTypeOfSymbol(symbol));
  }
  return visible;
}

export function isPrivate(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  const isPrivateName = name !== undefined && ts.isPrivateIdentifier(name);
  return isPrivateName || (!ts.isParameter(node) && hasModifier(node, ts.ModifierFlags.Private));
}

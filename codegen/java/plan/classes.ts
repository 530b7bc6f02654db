// Questions about the classes of the sources and their members.
import type { EnumConstant, Initializer, New, Node } from "../syntax/tree";
import { ancestorsOf, type ClassSymbol, type FieldSymbol, isClass, type MethodSymbol, type Type } from "../types/index";
import { memoize } from "./collections";

/** What holds code: a method or constructor, a field with its initialiser, or an initialiser block. */
export type Code = MethodSymbol | FieldSymbol | Initializer;

export function isSource(symbol: ClassSymbol): boolean {
  return symbol.declaration !== undefined;
}

export function symbolOf(type: Type | undefined): ClassSymbol | undefined {
  return type?.kind === "class" ? type.symbol : undefined;
}

export function ownerOf(code: Code): ClassSymbol {
  return code.kind === "Initializer" ? (code.parent as Node & { symbol: ClassSymbol }).symbol : code.owner;
}

export function nodeOf(code: Code): Node | undefined {
  return code.kind === "Initializer" ? code : code.declaration;
}

/** The superclass, if it is of the sources. */
export function sourceParent(symbol: ClassSymbol): ClassSymbol | undefined {
  const parent = symbolOf(symbol.superclass);
  return parent && isSource(parent) ? parent : undefined;
}

/** The class and its superclasses among the sources, nearest first. */
export const sourceChain = memoize((symbol: ClassSymbol): readonly ClassSymbol[] => {
  const parent = sourceParent(symbol);
  return parent ? [symbol, ...sourceChain(parent)] : [symbol];
});

/** The nearest superclass from the JRE. */
export function libraryBase(symbol: ClassSymbol): ClassSymbol | undefined {
  return symbolOf(sourceChain(symbol).at(-1)!.superclass);
}

export function directSupertypes(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol.superclass, ...symbol.interfaces].flatMap((type) => symbolOf(type) ?? []);
}

/** The class and those around it, innermost first. */
export function withOuterClasses(symbol: ClassSymbol | undefined): ClassSymbol[] {
  return symbol ? [symbol, ...withOuterClasses(symbol.outer)] : [];
}

export function isThrowable(symbol: ClassSymbol): boolean {
  return ancestorsOf(symbol).some(({ binaryName }) => binaryName === "java.lang.Throwable");
}

/** Where an anonymous class is created. */
export function creationOf({ declaration, isAnonymous }: ClassSymbol): New | EnumConstant | undefined {
  return isAnonymous ? (declaration!.parent as New | EnumConstant) : undefined;
}

/** The fields and blocks in the order in which they are initialised. */
const fieldsAndBlocks = memoize(({ declaration }: ClassSymbol): readonly (FieldSymbol | Initializer)[] => [
  ...declaration!.components.map(({ symbol }) => symbol as FieldSymbol),
  ...declaration!.constants.map(({ symbol }) => symbol),
  ...declaration!.members.flatMap((member): (FieldSymbol | Initializer)[] => {
    if (member.kind === "VariableDeclaration") return member.variables.map(({ symbol }) => symbol as FieldSymbol);
    return member.kind === "Initializer" ? [member] : [];
  }),
]);

export const codeOf = memoize((symbol: ClassSymbol): readonly Code[] => [
  ...fieldsAndBlocks(symbol),
  ...symbol.constructors,
  ...symbol.methods,
]);

/** The fields and blocks that do something when the class, or an instance, is initialised. */
export function activeInitializers(symbol: ClassSymbol, isStatic: boolean): (FieldSymbol | Initializer)[] {
  return fieldsAndBlocks(symbol).filter((one) => one.isStatic === isStatic && isActive(one));
}

function isActive(code: FieldSymbol | Initializer): boolean {
  if (code.kind === "Initializer" || code.declaration!.kind === "EnumConstant") return true;
  return code.declaration!.initializer !== undefined && code.constant === undefined;
}

/** JLS 12.1.4: whether a program can start with it. */
export function isMain({ name, isPrivate, parameters, result }: MethodSymbol): boolean {
  const isStrings = (type: Type): boolean => type.kind === "array" && isClass(type.element, "java.lang.String");
  return (
    name === "main" && !isPrivate && result.kind === "void" && parameters.length < 2 && parameters.every(isStrings)
  );
}

/** Whether it is a public method of Object, or declares one again. */
export function isObjectMethod({ name, parameters, isStatic }: MethodSymbol): boolean {
  if (name === "equals") return !isStatic && parameters.length === 1 && isClass(parameters[0], "java.lang.Object");
  return !isStatic && parameters.length === 0 && ["hashCode", "toString", "getClass"].includes(name);
}

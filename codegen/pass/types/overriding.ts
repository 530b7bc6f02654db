import { ts } from "ts-morph";
import { hasModifier, propertyNameText } from "../syntax/nodes";
import type { JavaType } from "./javaType";
import { typeOfMember } from "./members";
import { propertyOf } from "./structure";
import type { Typer } from "./typer";

/** JLS 8.4.8: the type of what a class member overrides or implements. Callers of that must be able to use it. */
export function overriddenType(typer: Typer, member: ts.NamedDeclaration): JavaType | undefined {
  return overriddenTypes(typer, member)[0];
}

/** The same in each supertype. The member may be a parameter of the constructor. */
export function overriddenTypes(typer: Typer, member: ts.NamedDeclaration): JavaType[] {
  const { name } = member;
  const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
  if (!name || !ts.isClassLike(owner) || !owner.heritageClauses || hasModifier(member, ts.ModifierFlags.Static))
    return [];
  const text = ts.isPrivateIdentifier(name) ? undefined : propertyNameText(name as ts.PropertyName);
  if (text === undefined) return [];
  const supertypes = typer.once(supertypesOf, owner, []).filter((type) => propertyOf(typer, type, text));
  return supertypes.map((type) => typeOfMember(typer, type, text)!);
}

function supertypesOf(typer: Typer, { heritageClauses }: ts.ClassLikeDeclaration): JavaType[] {
  return heritageClauses!.flatMap(({ types }) => types.map((heritage) => typer.checkedType(heritage)));
}

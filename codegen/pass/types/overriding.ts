import { ts } from "ts-morph";
import { hasModifier, propertyNameText } from "../syntax/nodes";
import type { JavaType } from "./javaType";
import { typeOfMember } from "./members";
import { propertyOf } from "./structure";
import type { Typer } from "./typer";

/** JLS 8.4.8: the type of what a class member overrides or implements. Callers of that must be able to use it. */
export function overriddenType(typer: Typer, member: ts.NamedDeclaration): JavaType | undefined {
  const { parent, name } = member;
  if (!name || !ts.isClassLike(parent) || !parent.heritageClauses || hasModifier(member, ts.ModifierFlags.Static))
    return undefined;
  const text = ts.isPrivateIdentifier(name) ? undefined : propertyNameText(name as ts.PropertyName);
  if (text === undefined) return undefined;
  const owner = typer.once(supertypesOf, parent, []).find((type) => propertyOf(typer, type, text));
  return owner && typeOfMember(typer, owner, text);
}

function supertypesOf(typer: Typer, { heritageClauses }: ts.ClassLikeDeclaration): JavaType[] {
  return heritageClauses!.flatMap(({ types }) => types.map((heritage) => typer.checkedType(heritage)));
}

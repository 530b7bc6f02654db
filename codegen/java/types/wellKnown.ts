// The classes and members that the language itself speaks of.
import { jreClass } from "../catalogue";
import { Flag } from "../syntax/flags";
import { FieldSymbol, MethodSymbol } from "./symbols";
import { type ClassType, INT } from "./types";

export const lang = (name: string): ClassType => jreClass(`java.lang.${name}`).rawType;

export const OBJECT = lang("Object");
export const STRING = lang("String");
export const CLASS = lang("Class");
export const THROWABLE = lang("Throwable");
/** JLS 4.10.3. */
export const ARRAY_SUPERTYPES = [OBJECT, jreClass("java.io.Serializable").rawType, lang("Cloneable")];

/** JLS 10.7. Object stands in as the owner of these two. */
export const ARRAY_LENGTH = new FieldSymbol(OBJECT.symbol, "length", Flag.public | Flag.final, INT);
export const ARRAY_CLONE = new MethodSymbol(OBJECT.symbol, "clone", Flag.public);
ARRAY_CLONE.result = OBJECT;

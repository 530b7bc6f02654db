// Makes the generic types that tables describe.
import { arrayOf } from "../../../conversion/arrays";
import type { Class } from "../Class";
import { enclosingOf } from "./nesting";
import type { Executable } from "./executables";
import type { GenericData, VariableData } from "./tableFormat";
import { classNamed, tableOf } from "./tables";
import { Type, TypeVariable } from "./Type";
import { ArrayOfGeneric, Parameterized, Variable, Wildcard } from "./typeClasses";

export type Declaration = Class | Executable;

const isClass = (declaration: Declaration): declaration is Class => !("variables" in declaration);

/** @param scope Where its type variables are looked for. */
export function genericType(data: GenericData, scope: Declaration): Type {
  if (typeof data === "string") return classNamed(data);
  const inner = (one: GenericData): Type => genericType(one, scope);
  switch (data[0]) {
    case "array":
      return new ArrayOfGeneric(inner(data[1]));
    case "parameterized": {
      const [, raw, owner, ...args] = data;
      return new Parameterized(classNamed(raw), owner === null ? null : inner(owner), args.map(inner));
    }
    case "wildcard":
      return new Wildcard(inner(data[1]), data[2] ? inner(data[2]) : undefined);
    case "variable":
      return variableNamed(data[1], scope);
  }
}

function variableNamed(name: string, scope: Declaration): Type {
  const own = typeParametersOf(scope).find((one) => one.getName() === name);
  return own ?? variableNamed(name, isClass(scope) ? enclosingOf(scope)! : scope.getDeclaringClass());
}

export function typeParametersOf<D extends Declaration>(declaration: D): TypeVariable<D>[] {
  const variables: readonly VariableData[] = isClass(declaration)
    ? (tableOf(declaration).variables ?? [])
    : declaration.variables;
  const made = variables.map(
    ([name, ...bounds]) => new Variable(name, declaration, () => bounds.map((one) => genericType(one, declaration))),
  );
  return arrayOf(TypeVariable, made);
}

/** `<K extends A & B,V>`, or nothing. */
export function typeParametersText(declaration: Declaration): string {
  const texts = typeParametersOf(declaration).map((variable) => {
    const bounds = variable.getBounds().map(Type.getTypeName).join(" & ");
    return variable.getName() + (bounds === "java.lang.Object" ? "" : ` extends ${bounds}`);
  });
  return texts.length > 0 ? `<${texts}>` : "";
}

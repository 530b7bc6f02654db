import { ts } from "ts-morph";
import { insertAt, type Code } from "../edits/code";
import { separatorBefore } from "../edits/layout";
import { hasModifier, isFinal, unwrap } from "../syntax/nodes";
import { convertConstant } from "../types/constants";
import { typeOfVariable } from "../types/declarations";
import { defaultValue } from "./defaultValues";
import { fieldsReachedEarly, type Field } from "./earlyAccess";
import type { Lowering } from "./lowering";

/** JLS 4.12.5: a field that code can reach before its declaration has its default from the start, on the prototype. */
export function withEarlyDefaults(lowering: Lowering, node: ts.ClassLikeDeclaration, code: Code): Code {
  const fields = fieldsReachedEarly(lowering, node);
  const statements = [true, false].flatMap((isStatic) => {
    const entries = fields
      .filter((field) => hasModifier(field, ts.ModifierFlags.Static) === isStatic)
      .flatMap((field) => {
        const value = earlyValue(lowering, field);
        return value ? [`${field.name.getText()}: ${value}`] : [];
      });
    if (entries.length === 0) return [];
    return [
      `${lowering.names.global("Object")}.assign(${isStatic ? "this" : "this.prototype"}, { ${entries.join(", ")} });`,
    ];
  });
  if (statements.length === 0) return code;
  lowering.count("default-value");
  const separator = separatorBefore(lowering.source, node.members[0].getStart());
  return insertAt(code, node.members.pos, `${separator}static { ${statements.join(" ")} }`);
}

/** JLS 13.1: a constant variable is never seen with its default. */
function earlyValue(lowering: Lowering, field: Field): string | undefined {
  const { typer } = lowering;
  const type = typeOfVariable(typer, field);
  const initializer = ts.isPropertyDeclaration(field) && isFinal(field) ? field.initializer : undefined;
  if (initializer && type.kind === "string" && ts.isStringLiteralLike(unwrap(initializer)))
    return JSON.stringify((unwrap(initializer) as ts.StringLiteralLike).text);
  const constant = initializer && typer.constantOf(initializer);
  if (constant === undefined || type.kind !== "primitive") return defaultValue(lowering, type)?.replace("!", "");
  const value = convertConstant(constant, type.name);
  return Object.is(value, -0) ? "-0" : `${value}${type.name === "long" ? "n" : ""}`;
}

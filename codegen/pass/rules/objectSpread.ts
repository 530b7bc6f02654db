import type { ts } from "ts-morph";
import type { Code } from "../edits/code";
import { unionOf } from "../types/classify";
import { isContainer, type JavaType } from "../types/javaType";
import { containersFor } from "../types/literalSlots";
import { indexedTypes, keysOf, typeOfMember } from "../types/members";
import { isMadeOfLiterals } from "../types/slots";
import type { Lowering } from "./lowering";
import { checkPassing } from "./passing";

/** `{ ...other }` copies members as they are, so those that nothing replaces must suit the literal's type. */
export function lowerObjectSpread(lowering: Lowering, node: ts.SpreadAssignment): Code {
  const { typer } = lowering;
  if (isMadeOfLiterals(node.expression)) return lowering.children(node);
  const { properties } = node.parent;
  const source = typer.typeOf(node.expression);
  const containers = containersFor(typer, node.parent);
  const check = (from: JavaType | undefined, to: JavaType | undefined): void =>
    from && to && checkPassing(lowering, node.expression, from, to);
  if (!isContainer(source) || indexedTypes(typer, source).length > 0) {
    check(source, containers.length > 0 ? unionOf(containers) : undefined);
    return lowering.children(node);
  }
  const replaced = properties
    .slice(properties.indexOf(node))
    .flatMap(({ name }) => (name && keysOf(typer, name)) ?? []);
  for (const { name } of source.type.getProperties().filter((each) => !replaced.includes(each.name)))
    for (const container of containers) check(typeOfMember(typer, source, name), typeOfMember(typer, container, name));
  return lowering.children(node);
}

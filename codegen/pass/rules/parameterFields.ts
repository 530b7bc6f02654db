import { SyntaxKind, ts } from "ts-morph";
import { replaceKept, type Code, type Span } from "../edits/code";
import { separatorBefore } from "../edits/layout";
import { isUnlowered } from "../syntax/directives";
import { PRIMITIVES } from "../types/javaType";
import { mentionsThis } from "./defaultValues";
import type { Lowering } from "./lowering";

/**
 * `constructor(public x: double)` declares a field that holds `undefined` first, after which V8 boxes every number
 * stored in it. So in the class's `code` it becomes a field that starts at 0, and an assignment.
 */
export function spellOutFloatingFields(lowering: Lowering, node: ts.ClassLikeDeclaration, code: Code): Code {
  const { source, file } = lowering;
  const constructor = node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
  const fields = constructor?.parameters.filter((parameter) => isFloatingField(lowering, parameter)) ?? [];
  if (!constructor || fields.length === 0 || isUnlowered(constructor, file)) return code;
  const { statements } = constructor.body!;
  const superCall = statements.find(isSuperCall);
  const isDerived = node.heritageClauses?.some(({ token }) => token === SyntaxKind.ExtendsKeyword);
  // Spelling out only some would change the order of the keys, and an initialiser might read the field.
  const declared = constructor.parameters.filter(({ modifiers }) => modifiers);
  const isRead = node.members.some(
    (each) => ts.isPropertyDeclaration(each) && each.initializer && mentionsThis(each.initializer),
  );
  if (declared.length > fields.length || isRead || (isDerived && !superCall)) return code;

  const at = (offset: number): Span => ({ start: offset, end: offset });
  const modifiersOf = (field: ts.ParameterDeclaration): Span => ({
    start: field.getStart(file),
    end: field.name.getStart(file),
  });
  const outer = separatorBefore(source, node.members[0].getStart(file));
  const inner = statements.length > 0 ? separatorBefore(source, statements[0].getStart(file)) : " ";
  const declarations = fields.map(
    (field) =>
      `${outer}${field.modifiers!.map((each) => each.getText(file)).join(" ")} ${field.name.getText(file)}: ${field.type!.getText(file)} = 0;`,
  );
  const assignments = fields.map(({ name }) => `${inner}this.${name.getText(file)} = ${name.getText(file)};`);
  const opening = superCall && source[superCall.end - 1] !== ";" ? ";" : "";
  lowering.count("default-value");
  return replaceKept(code, [
    [at(node.members.pos), declarations],
    ...fields.map((field) => [modifiersOf(field), ""] as const),
    [at(superCall?.end ?? statements.pos), [opening, assignments, statements.length > 0 ? "" : " "]],
  ]);
}

function isFloatingField({ typer }: Lowering, { modifiers, type, questionToken }: ts.ParameterDeclaration): boolean {
  const declared = modifiers && !modifiers.some(ts.isDecorator) && !questionToken && type && typer.annotatedType(type);
  return declared === PRIMITIVES.double || declared === PRIMITIVES.float;
}

function isSuperCall(statement: ts.Statement): boolean {
  const call = ts.isExpressionStatement(statement) && statement.expression;
  return !!call && ts.isCallExpression(call) && call.expression.kind === SyntaxKind.SuperKeyword;
}

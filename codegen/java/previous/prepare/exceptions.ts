import { writtenType } from "../model/members";
import { typeFrom } from "../model/typeNames";
import { library } from "../model/types";
import type { JavaNode } from "../syntax/node";
import { classText, javaType } from "./types";
import { declaredName, initializerOf } from "./variables";
import type { Rules, Writer } from "./writer";

const THROWABLE = library("java.lang.Throwable");

export const exceptionRules: Rules = {
  try_statement: (node, writer) => `try ${writer.write(node.get("body"))}${handlers(node, writer)}`,
  /** JLS 14.20.3. The converter's own version of this needs jree. */
  try_with_resources_statement(node, writer) {
    const body = withResources(node.get("resources").parts, node.get("body"), writer);
    const rest = handlers(node, writer);
    return rest ? `try ${body}${rest}` : body;
  },
};

/** The clauses become one `catch`, so their variables get one name. */
function handlers(node: JavaNode, writer: Writer): string {
  const clauses = node.parts.filter((part) => part.is("catch_clause"));
  const variables = clauses.map((clause) => clause.parts[0].get("name"));
  const first = variables[0] && writer.variableName(variables[0]);
  const isHidden = clauses.some(
    (clause, index) =>
      variables[index].text !== first &&
      clause.descendants().some((part) => part.is("identifier") && part.text === first),
  );
  const name = isHidden ? writer.freshName(first) : first;
  for (const variable of variables) writer.renamed.set(variable, name);
  const shared = variables[0] && writer.text(name, variables[0]);
  const texts = clauses.map((clause) => {
    const types = clause.parts[0]
      .child("catch_type")!
      .parts.map((type) => writer.text(classText(typeFrom(type), writer), type));
    return ` catch (${types.join(" | ")} ${shared}) ${writer.write(clause.get("body"))}`;
  });
  const last = node.child("finally_clause");
  return texts.join("") + (last ? ` finally ${writer.write(last.parts[0])}` : "");
}

function withResources([resource, ...others]: readonly JavaNode[], body: JavaNode, writer: Writer): string {
  if (!resource) return writer.write(body);
  const variable = resource.find("name");
  const type = variable && writtenType(variable);
  const [failure, thrown] = ["failure", "thrown"].map((name) => writer.text(writer.freshName(name), resource));
  const opened = variable ? declaredName(variable, writer) : writer.write(resource.parts[0]);
  const throwable = writer.text(classText(THROWABLE, writer), resource);
  const lines = [
    ...(variable
      ? [`${type ? javaType(type, resource, writer) : "var"} ${opened}${initializerOf(resource, writer)};`]
      : []),
    `${javaType(THROWABLE, resource, writer)} ${failure} = null;`,
    `try ${withResources(others, body, writer)} catch (${throwable} ${thrown}) {`,
    `throw ${failure} = ${thrown};`,
    "} finally {",
    `${writer.text(writer.imports.runtime("closeResource"), resource)}(${opened}, ${failure});`,
    "}",
  ];
  return `{\n${lines.join("\n")}\n}`;
}

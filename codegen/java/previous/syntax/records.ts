import type { TextEdit } from "../../../pass/edits/textEdit";
import { unsupported } from "../problems";
import type { JavaNode } from "./node";

/** JLS 8.10.3: rewrites a record as the class that it stands for, since the converter comments records out. */
export function expandRecords(record: JavaNode): TextEdit[] {
  const [keyword, parameters, body] = [record.child("record")!, record.get("parameters"), record.get("body")];
  const variableArity = parameters.child("spread_parameter");
  if (variableArity) {
    unsupported(variableArity, "a record component of variable arity", "Declare it as an array.");
    return [];
  }
  const name = record.get("name").text;
  const components = parameters.parts.map((part) => ({ type: part.get("type").text, name: part.get("name").text }));
  const each = (text: (name: string, type: string) => string): string[] => components.map((c) => text(c.name, c.type));
  const declares = (member: string, ...types: string[]): boolean =>
    body.parts.some((part) => {
      const own = part.find("parameters")?.parts.map((parameter) => parameter.find("type")?.text);
      return part.find("name")?.text === member && own?.join() === types.join();
    });
  const unless = (isDeclared: boolean, text: string): string => (isDeclared ? "" : `\n${text}\n`);

  const list = `(${each((field, type) => `${type} ${field}`).join(", ")})`;
  const assignments = `${each((field) => `\nthis.${field} = ${field};`).join("")}\n`;
  const compact = body.child("compact_constructor_declaration");
  const hasConstructor = compact !== undefined || declares(name, ...components.map(({ type }) => type));
  const opening =
    `${each((field, type) => `\nprivate final ${type} ${field};`).join("")}\n` +
    unless(hasConstructor, `${name}${list} {${assignments}}`);

  const same = each((field) => ` && java.util.Objects.equals(this.${field}, ((${name}) other).${field})`).join("");
  const hash = each((field) => `\nhash = 31 * hash + java.util.Objects.hashCode(this.${field});`).join("");
  const text = `"${name}[${each((field) => `${field}=" + this.${field} + "`).join(", ")}]"`;
  const closing =
    each((field, type) => unless(declares(field), `${type} ${field}() {\nreturn this.${field};\n}`)).join("") +
    unless(declares("equals", "Object"), `boolean equals(Object other) {\nreturn other instanceof ${name}${same};\n}`) +
    unless(declares("hashCode"), `int hashCode() {\nint hash = 0;${hash}\nreturn hash;\n}`) +
    unless(declares("toString"), `String toString() {\nreturn ${text};\n}`);

  const at = (offset: number, inserted: string): TextEdit => ({ start: offset, end: offset, text: inserted });
  return [
    { start: keyword.start, end: keyword.end, text: "static class" },
    { start: parameters.start, end: parameters.end, text: "" },
    at(body.start + 1, opening),
    ...(compact ? [at(compact.get("name").end, list), at(compact.end - 1, assignments)] : []),
    at(body.end - 1, closing),
  ];
}

import type { Declarations, DeclaredMember } from "../../pass/declared/declarations";
import { deriveLinkTable } from "./linkTable";

/** The names that serve the overloads of `ArrayList.remove`, if it declares these members for them. */
function removeLinks(...members: DeclaredMember[]): Record<string, string> {
  const list = { path: ["ArrayList"], isValue: true, isType: true, isFunction: false, typeParameterCount: 1 };
  const instance = { remove: members.map((_, at) => at) };
  const declarations: Declarations = {
    classes: { "java.util.ArrayList": { ...list, statics: {}, instance, entries: {} } },
    members,
  };
  const { classes, links } = deriveLinkTable(declarations);
  return Object.fromEntries(
    Object.entries(classes["java.util.ArrayList"].members).map(([descriptor, at]) => [descriptor, links[at].name]),
  );
}

const member = (name: string, parameter: string): DeclaredMember => ({ name, parameters: [parameter], required: 1 });

test("a signature serves the overload with its very types", () => {
  expect(removeLinks(member("removeAt", "int"), member("removeEqual", "java.lang.Object"))).toEqual({
    "remove(int)": "removeAt",
    "remove(java.lang.Object)": "removeEqual",
  });
});

test("a wider or narrower type serves nothing, unless a tag says so", () => {
  expect(removeLinks(member("remove", "long"), member("remove", "java.lang.String"))).toEqual({});
  expect(removeLinks({ ...member("remove", "long"), javaParameters: ["int"] })).toEqual({ "remove(int)": "remove" });
});

test("an overload with a name of its own comes before one under Java's name", () => {
  expect(removeLinks(member("remove", "Printable"), member("removeAt", "int"))).toEqual({
    "remove(int)": "removeAt",
    "remove(java.lang.Object)": "remove",
  });
});

test("a tie is an error", () => {
  expect(() => removeLinks(member("removeAt", "int"), member("removeIndex", "int"))).toThrow(
    "Both `removeAt` and `removeIndex` of java.util.ArrayList serve java.util.ArrayList.remove(int)",
  );
});

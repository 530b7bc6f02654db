import { lowerModule } from "../../../fixtures/support/snippets";

const BASE = `import type { int } from "javashim";
class Source {
  /** @entry */
  read(first?: Int8Array | string, count?: int): int { return 0; }
  /** @javaName read */
  readOne(): int { return 0; }
  /** @javaName read */
  readInto(bytes: Int8Array | null): int { return 0; }
  /** @javaName read */
  readText(text: string | null): int { return 0; }
  /** @javaName read */
  readRange(bytes: Int8Array | null, count: int): int { return 0; }
}
class Between extends Source {}
`;

const lowerMembers = (members: string) => lowerModule(`${BASE}class Mine extends Between { ${members} }`);

test.each([
  ["read(): int { return 1; }", '["readOne"]'],
  ["read(text: string): int { return 1; }", '["readText"]'],
  ["read(bytes?: Int8Array): int { return 1; }", '["readOne", "readInto"]'],
  ["read(): int; read(a: Int8Array, n: int): int; read(...a: any[]): int { return 1; }", '["readOne", "readRange"]'],
  ["read(...a: any[]): int { return a[0].length; }", '["readOne", "readInto", "readText"]'],
  ["read(...a: any[]): int { return a.length; }", '"all"'],
  ["read(): int { return arguments.length; }", '"all"'],
  ["read(first?: Int8Array | string, count?: int): int { return 1; }", '"all"'],
])("%s overrides %s", (members, overloads) => {
  const { code, diagnostics } = lowerMembers(members);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(code).toContain(`static { overrideEntries(this, { read: ${overloads} }); }`);
});

test.each(["read(flag: boolean): int { return 1; }", "read = (): int => 1;"])("%s is refused", (members) => {
  expect(lowerMembers(members).diagnostics).toMatchObject([
    { code: "unsupported", remedy: expect.stringContaining("`readOne` or `readInto`") },
  ]);
});

test("an override of an overload needs nothing", () => {
  expect(lowerMembers("readOne(): int { return 1; }").code).not.toContain("overrideEntries");
});

test("an override of a converted class's facade is refused", () => {
  const { diagnostics } = lowerModule(`${BASE.replace("@entry", "@sealed")}
    class Mine extends Between { read(): int { return 1; } }`);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("converted code would not call") }]);
});

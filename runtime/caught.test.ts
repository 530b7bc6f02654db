import { join } from "node:path";
import { rollup } from "rollup";
import { caught, java, NullPointerException, RuntimeException, StackOverflowError, Throwable } from "./index";

function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("nothing was thrown");
}

const nothing = null as unknown as number[];

test.each<[string, () => unknown]>([
  ["reading a field", () => nothing.length],
  ["writing an element", () => (nothing[0] = 1)],
  ["calling a method", () => (undefined as unknown as string).trim()],
  ["iterating", () => [...nothing]],
  [
    "iterating in a loop",
    () => {
      for (const item of nothing) return item;
    },
  ],
  [
    "destructuring",
    () => {
      const { length } = nothing;
      return length;
    },
  ],
])("%s of null becomes a NullPointerException", (_, action) => {
  const mapped = caught(thrownBy(action)) as Throwable;
  expect(mapped).toBeInstanceOf(NullPointerException);
  expect(mapped.stack).toMatch(/^java\.lang\.NullPointerException.*\n.*caught\.test/);
});

test("runaway recursion becomes a StackOverflowError", () => {
  const recurse = (): number => recurse() + 1;
  expect(caught(thrownBy(recurse))).toBeInstanceOf(StackOverflowError);
});

test.each<[string, () => unknown]>([
  ["string", () => "ab".repeat(2 ** 30)],
  ["typed array", () => new Float64Array(2 ** 50)],
  ["bigint", () => 1n << (2n ** 31n)],
])("too large a %s becomes an OutOfMemoryError", (_, action) => {
  expect(caught(thrownBy(action))).toBeInstanceOf(java.lang.OutOfMemoryError);
});

test("anything else is left alone", () => {
  const others = [new TypeError("bad"), thrownBy(() => new Array(-1)), new RuntimeException(), "text", null, {}];
  for (const thrown of others) expect(caught(thrown)).toBe(thrown);
});

describe("a throwable of jree", () => {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- loaded from text, so it has no types
  const jree: any = {};

  // jree is ESM only, which Jest cannot load.
  beforeAll(async () => {
    const input = join(__dirname, "../node_modules/jree/lib/index.js");
    const bundle = await rollup({ input, external: (id) => /^\w[^:\\]*$|^node:/.test(id), logLevel: "silent" });
    const { output } = await bundle.generate({ format: "cjs", interop: "auto" });
    new Function("exports", "require", output[0].code)(jree, require);
  });

  test("is an instance of our class of that name and of its superclasses only", () => {
    const { lang } = java;
    const types = [lang.NumberFormatException, lang.IllegalArgumentException, Throwable, lang.Error];
    const answers = (value: unknown): boolean[] => types.map((type) => value instanceof type);
    expect(answers(new jree.java.lang.NumberFormatException())).toEqual([true, true, true, false]);
    expect(answers(new jree.java.lang.StackOverflowError())).toEqual([false, false, true, true]);
    expect(answers(new (class NumberFormatException {})())).toEqual([false, false, false, false]);
  });

  test("is no instance of a user's class that shares its name", () => {
    class Exception extends Throwable {}
    expect(new jree.java.lang.Exception() instanceof Exception).toBe(false);
  });

  test("answers as ours do once caught", () => {
    const cause = new jree.java.io.IOException(jree.S`disk`);
    const original = new jree.java.lang.IllegalStateException(jree.S`outer`, cause);
    const thrown = caught(caught(original)) as Throwable;
    expect(thrown).toBe(original);
    expect([thrown.getMessage(), `${thrown}`]).toEqual(["outer", "java.lang.IllegalStateException: outer"]);
    expect(thrown.getCause()?.toString()).toBe("java.io.IOException: disk");
    const exhausted = caught(thrownBy(() => new jree.java.util.ArrayList().iterator().next())) as Throwable;
    expect([exhausted.toString(), exhausted.getCause()]).toEqual(["java.util.NoSuchElementException", null]);
    const lines: string[] = [];
    thrown.printStackTrace({ println: (line) => lines.push(line) });
    expect(lines).toContain("Caused by: java.io.IOException: disk");
  });
});

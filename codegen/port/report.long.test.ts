import { tempProject } from "../../fixtures/support/cli";
import { convertJava } from "../java/index";
import { rankCauses, reportPage } from "./report";

const root = tempProject({
  "Parser.java": `public class Parser {
    private final Tokens tokens = new Tokens();
    public Parser() {}
    public Parser(int size) { this(); }
    public static Parser create() { return new Parser(); }
    public static Parser maybe(boolean wanted) { return wanted ? create() : null; }
    public static Parser cached(Parser known) { if (known != null) return known; return create(); }
    public static Runnable later() { return () -> create(); }
    public static int version() { return 1; }
    public static class Lenient extends Parser {}
  }`,
  "Tokens.java": "class Tokens { static { java.awt.Toolkit.getDefaultToolkit(); } }",
  "Log.java": `public class Log {
    private static final Object SINK = lib.Sinks.open();
    public static String name() { return SINK.toString(); }
    public static int level() { return 1; }
    static void a() { lib.Other.a(); } static void b() { lib.Other.a(); } static void c() { lib.Other.a(); }
  }`,
});

let causes: ReturnType<typeof rankCauses>;
beforeAll(async () => {
  const conversion = await convertJava({ root, partial: true, typeCheck: false });
  causes = rankCauses(conversion.causes, conversion.classes, (path) => path);
}, 60_000);

test("a cause is followed through initialisers, constructors and calls, and ranked by the public API that it blocks", () => {
  const names = (members: readonly { member: string }[]) => members.map(({ member }) => member).sort();
  expect(causes.map(({ cause, throws, mayThrow }) => [cause, names(throws), names(mayThrow)])).toEqual([
    [
      "java.awt.Toolkit is missing",
      ["create()", "new Lenient()", "new Parser()", "new Parser(int)"],
      ["cached(Parser)", "later()", "maybe(boolean)"],
    ],
    ["lib.Sinks is missing", ["name()"], []],
    ["lib.Other is missing", [], []],
  ]);
});

test("the page leads with that API, and names the JDK's module", () => {
  const rows = reportPage(causes).match(/^\| (?!Class|Cause|---).*/gm)!;
  expect(rows[0]).toBe("| Parser | create(), new Parser(), new Parser(int) | java.awt.Toolkit is missing |");
  expect(rows.at(-3)).toMatch(/^\| java.awt.Toolkit is missing, from the JDK's module java.desktop \|/);
});

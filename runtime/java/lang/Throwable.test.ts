import { join } from "node:path";
import { readRecording } from "../../../fixtures/vectors/jvm";
import { Exception, IOException, java, JavaObject, RuntimeException, Throwable } from "../../index";

const { io, lang } = java;
const recording = readRecording(join(__dirname, "../../../fixtures/vectors/lang/recorded/throwables.txt"));
const [hierarchy, messages, trace] = recording.split("\n\n").map((part) => part.trimEnd().split("\n"));

function classNamed(name: string): typeof Throwable {
  return name.split(".").reduce<unknown>((owner, part) => Reflect.get(owner!, part), { java }) as typeof Throwable;
}

test.each(hierarchy.map((line) => line.split(" ")))("%s extends %s", (name, superclass) => {
  const type = classNamed(name);
  expect(type.class.getName()).toBe(name);
  expect(Object.getPrototypeOf(type)).toBe(type === Throwable ? Error : classNamed(superclass));
});

test("messages and causes are the JVM's", () => {
  const cause = new IOException("disk");
  const thrownBy = (action: () => unknown): Throwable => {
    try {
      action();
    } catch (thrown) {
      return thrown as Throwable;
    }
    throw new Error("nothing was thrown");
  };
  const cases = [
    new Exception(),
    new Exception(""),
    new Exception(null),
    new lang.Error("outer", cause),
    new RuntimeException(cause),
    new RuntimeException(null, cause),
    new Exception("late").initCause(cause),
    new io.UncheckedIOException(cause),
    new io.UncheckedIOException("outer", cause),
    new lang.AssertionError(),
    new lang.AssertionError(5),
    new lang.AssertionError(null),
    new lang.AssertionError(cause),
    new lang.AssertionError("outer", cause),
    new lang.ExceptionInInitializerError(cause),
    new lang.IndexOutOfBoundsException(5n),
    new lang.ArrayIndexOutOfBoundsException(5),
    new lang.StringIndexOutOfBoundsException(5),
    new lang.TypeNotPresentException("a.B", cause),
    thrownBy(() => new io.UncheckedIOException(null)),
    thrownBy(() => new Exception("set", null).initCause(cause)),
    thrownBy(() => new Exception(cause).initCause(null)),
    thrownBy(() => cause.initCause(cause)),
    thrownBy(() => cause.addSuppressed(cause)),
    thrownBy(() => cause.addSuppressed(null)),
    thrownBy(() => new JavaObject().notify()),
  ];
  expect(cases.map((thrown) => `${thrown} | ${thrown.getMessage()} | ${thrown.getCause()}`)).toEqual(messages);
});

function printed(thrown: Throwable): string[] {
  const lines: string[] = [];
  thrown.printStackTrace({ println: (line) => lines.push(line) });
  return lines;
}

test("printStackTrace lays out suppressed throwables, causes and cycles as the JVM does", () => {
  const bare = (thrown: Throwable): Throwable => (thrown.setStackTrace([]), thrown);
  const inner = bare(new lang.Error("inner"));
  const outer = bare(new Exception("outer", inner));
  outer.addSuppressed(bare(new lang.IllegalStateException("closing", bare(new IOException()))));
  inner.initCause(outer);
  expect(printed(outer)).toEqual(trace);
});

test("a throwable is a real Error, whose stack starts where it was made", () => {
  const cause = new IOException();
  const thrown = new lang.NumberFormatException("bad", cause);
  expect(thrown).toBeInstanceOf(Error);
  expect([thrown.name, thrown.message, thrown.cause]).toEqual(["java.lang.NumberFormatException", "bad", cause]);
  expect(Object.keys(thrown)).toEqual([]);
  expect(thrown.stack).toMatch(/^java\.lang\.NumberFormatException: bad\n.*Throwable\.test/);
  expect(printed(thrown)[1]).toMatch(/^\tat .*Throwable\.test/);
});

test("a JavaScript error may be a cause", () => {
  expect(printed(new RuntimeException(new RangeError("far") as never)).at(-1)).toBe("Caused by: RangeError: far");
});

test("a subclass may override getMessage, and have fields named as Error's are", () => {
  class Invalid extends RuntimeException {
    override name = "field";
    override message = "field";

    constructor() {
      super("detail", new IOException());
    }

    override getMessage() {
      return `${super.getMessage()}!`;
    }
  }
  const thrown = new Invalid();
  expect([`${thrown}`, thrown.name, thrown.message]).toEqual(["Invalid: detail!", "field", "field"]);
  expect(thrown.getCause()).toBeInstanceOf(IOException);
  expect([thrown instanceof Exception, new Exception() instanceof Invalid]).toEqual([true, false]);
});

test("suppression and the stack trace can be disabled", () => {
  const thrown = new Exception("quiet", null, false, false);
  thrown.addSuppressed(new Exception());
  thrown.setStackTrace(new Exception().getStackTrace());
  expect([thrown.getSuppressed(), thrown.getStackTrace()]).toEqual([[], []]);
});

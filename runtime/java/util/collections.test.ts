// What the JVM has no say in: how collections meet JavaScript. Their Java side is in fixtures/vectors/collections.
import { readdirSync } from "node:fs";
import { inspect } from "node:util";
import {
  ArrayList,
  ConcurrentModificationException,
  HashMap,
  Integer,
  IntStream,
  Iterable,
  LinkedHashMap,
  List,
  Map,
  TreeSet,
  Vector,
} from "../../index";

test("collections, maps and streams work in for…of and spread", () => {
  expect([...new TreeSet(List.of("b", "a"))]).toEqual(["a", "b"]);
  expect(Object.fromEntries(new HashMap(Map.of("a", "x", "b", "y")))).toEqual({ a: "x", b: "y" });
  const [first, second] = IntStream.iterate(1, (value) => value * 3);
  expect([first, second]).toEqual([1, 3]);
});

test("for…of fails fast, except where Java's iterator sees the end first", () => {
  const removing = (unwanted: string) => () => {
    const list = new ArrayList(List.of("a", "b", "c"));
    for (const element of list) if (element === unwanted) list.remove(element);
  };
  expect(removing("a")).toThrow(ConcurrentModificationException);
  expect(removing("b")).not.toThrow();
  expect(removing("c")).toThrow(ConcurrentModificationException);
});

test("for…of follows a subclass's iterator", () => {
  class Other extends ArrayList<string> {
    override iterator() {
      return List.of("other").iterator();
    }
  }
  class Keys extends HashMap<string, string> {
    static {
      Iterable.mark(this);
    }

    iterator() {
      return this.keySet().iterator();
    }
  }
  expect([...new Other()]).toEqual(["other"]);
  expect([...new Keys(Map.of("key", "value"))]).toEqual(["key"]);
});

test("an override of one overload is reached through Java's name and from the library", () => {
  class Words extends TreeSet<string> {
    override navigableHeadSet(to) {
      return super.navigableHeadSet(to, true);
    }
  }
  class Row extends Vector<string> {
    override indexOfFrom(element, from) {
      return super.indexOfFrom(element.toLowerCase(), from);
    }
  }
  expect([...new Words(List.of("a", "b")).headSet("b")]).toEqual(["a", "b"]);
  expect([new Row(List.of("a", "b")).indexOf("B"), new Row(List.of("a")).contains("A")]).toEqual([1, true]);
});

test("an override of Java's name is reached from the library", () => {
  class Lower extends TreeSet<string> {
    override add(word) {
      return super.add(word.toLowerCase());
    }
  }
  expect([...new Lower(List.of("B", "A"))]).toEqual(["a", "b"]);
});

test("console.log shows the elements", () => {
  const list = new ArrayList<unknown>(List.of<unknown>("a", Integer.valueOf(1)));
  expect(inspect(new LinkedHashMap(Map.of("k", list)))).toBe("LinkedHashMap(1) { 'k' => ArrayList(2) [ 'a', 1 ] }");
  list.add(list);
  expect(inspect(list, { depth: 0 })).toBe("ArrayList(3) [ 'a', 1, [ArrayList] ]");
});

test("a clone is of the subclass, and has a table and views of its own", () => {
  class Named extends HashMap<string, string> {
    name = "first";
  }
  const original = new Named(Map.of("a", "x"));
  original.keySet();
  const copy = original.clone() as Named;
  copy.put("b", "y");
  expect([copy instanceof Named, copy.name, `${copy.keySet()}`, `${original}`]).toEqual([
    true,
    "first",
    "[a, b]",
    "{a=x}",
  ]);
});

// The interfaces import their implementations, and a bundler may begin with any module of such a cycle.
test("each module can be the first to load", () => {
  const folders = ["", "stream/", "immutable/"];
  const modules = folders.flatMap((folder) =>
    readdirSync(`${__dirname}/${folder}`).map((name) => `./${folder}${name}`),
  );
  const inCycles = modules.filter((path) =>
    /\/(Collection|Set|Map|\w*Optional\w*|\w*Stream|Immutable\w+)\.ts$/.test(path),
  );
  expect(inCycles.length).toBeGreaterThan(10);
  for (const path of inCycles) jest.isolateModules(() => void jest.requireActual(path));
});

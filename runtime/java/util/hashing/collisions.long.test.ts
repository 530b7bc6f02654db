// Many keys with one hash must not make a table quadratic. Work is counted, in comparisons and in steps along chains.
import { ConcurrentHashMap, HashMap, Hashtable, JavaObject, LinkedHashMap, WeakHashMap } from "../../../index";
import { HashNode } from "./HashNode";

const TYPES = [HashMap, LinkedHashMap, Hashtable, WeakHashMap, ConcurrentHashMap];

test.each(TYPES)("comparable keys with one hash do not make %p quadratic", (type) => {
  let comparisons = 0;
  class Key extends JavaObject {
    constructor(readonly id: number) {
      super();
    }

    override hashCode() {
      return 7;
    }

    override equals(other) {
      return this.compareTo(other) === 0;
    }

    compareTo(other: Key) {
      comparisons++;
      return this.id - other.id;
    }
  }
  const count = 5000;
  const map = new type<Key, Key>();
  for (let id = 0; id < count; id++) map.put(new Key(id), new Key(id));
  for (let id = 0; id < count; id++) expect(map.remove(new Key((id * 7) % count))!.id).toBe((id * 7) % count);
  expect(comparisons / count).toBeLessThan(15 * Math.log2(count));
});

describe.each(TYPES)("with strings of one hash, %p takes few steps for each", (type) => {
  // "Aa" and "BB" have one hash code, and so have all strings of equally many of them.
  // The last key makes a HashMap grow, which drops the index of its chain.
  const keys = Array.from({ length: 3073 }, (_, i) =>
    i.toString(2).padStart(12, "0").replaceAll("0", "Aa").replaceAll("1", "BB"),
  );
  const filled = () => {
    const map = new type<string, string>();
    for (const key of keys) map.put(key, key);
    return map;
  };

  let steps = 0;
  beforeAll(() => {
    Object.defineProperty(HashNode.prototype, "next", {
      configurable: true,
      get() {
        steps++;
        return this.following;
      },
      set(node) {
        this.following = node;
      },
    });
  });
  afterAll(() => Reflect.deleteProperty(HashNode.prototype, "next"));

  test.each([
    ["key that is put", () => {}],
    [
      "key that is copied",
      (map) => expect(("~cloneable" in type ? map.clone() : new type(map)).size()).toBe(keys.length),
    ],
    [
      "key that is read often and then removed",
      (map) => {
        for (let round = 0; round < 3; round++) for (const key of keys) map.get(key);
        for (const key of keys.toReversed()) expect(map.remove(key)).toBe(key);
      },
    ],
    ["key that an iterator removes", (map) => expect(map.keySet().removeIf((key) => key.endsWith("Aa"))).toBe(true)],
  ])("%s", (_, use) => {
    steps = 0;
    use(filled());
    expect(steps).toBeGreaterThan(keys.length);
    expect(steps / keys.length).toBeLessThan(150);
  });
});

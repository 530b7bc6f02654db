import { Byte, Cloneable, CloneNotSupportedException, Comparable, Exception, java } from "../../index";
import { IllegalMonitorStateException, JavaObject, Serializable } from "../../index";

class Plain extends JavaObject {
  items = [1];

  override clone() {
    return super.clone() as this;
  }
}

class Marked extends Plain {
  static {
    Cloneable.mark(this);
    Serializable.mark(this);
  }
}

test.each<[string, unknown, boolean[]]>([
  ["a string", "text", [true, true, false, true]],
  ["an array", [1], [true, true, true, false]],
  ["a typed array", new Int8Array(1), [true, true, true, false]],
  ["a throwable", new Exception(), [true, true, false, false]],
  ["an unmarked object", new Plain(), [true, false, false, false]],
  ["a marked object", new Marked(), [true, true, true, false]],
  ["an heir of a marked class", new (class extends Marked {})(), [true, true, true, false]],
  ["an object with compareTo", { compareTo: () => 0 }, [true, false, false, true]],
  ["an object without a prototype", Object.create(null), [true, false, false, false]],
  ["null", null, [false, false, false, false]],
  ["a number", 1, [false, false, false, false]],
])("%s as an Object, Serializable, Cloneable and Comparable", (_, value, expected) => {
  const types = [java.lang.Object, Serializable, Cloneable, Comparable];
  expect(types.map((type) => value instanceof type)).toEqual(expected);
});

test("subclasses keep the ordinary instanceof", () => {
  expect([new Marked(), new JavaObject(), "text", null].map((value) => value instanceof Plain)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("equals, hashCode and toString go by identity", () => {
  const object = new Plain();
  expect([object.equals(object), object.equals(new Plain()), object.equals(null)]).toEqual([true, false, false]);
  expect(`${object}`).toBe(`Plain@${object.hashCode().toString(16)}`);
  expect(`${new JavaObject()}`).toMatch(/^java\.lang\.Object@[\da-f]+$/);
});

test("a class has one Class, under the name it declares", () => {
  class Named extends JavaObject {
    protected static override readonly "~name" = "com.example.Outer$Named";
  }
  expect(new Named().getClass()).toBe(Named.class);
  expect([`${Named.class}`, Named.class.getSimpleName()]).toEqual(["class com.example.Outer$Named", "Named"]);
  expect(class Heir extends Named {}.class.getName()).toBe("Heir");
});

test("clone copies a Cloneable shallowly and refuses anything else", () => {
  const original = new Marked();
  const copy = original.clone();
  expect(copy).toBeInstanceOf(Marked);
  expect(copy).not.toBe(original);
  expect(copy.items).toBe(original.items);
  expect(() => new Plain().clone()).toThrow(CloneNotSupportedException);
  expect(() => Byte.valueOf(1)["clone"]()).toThrow(/^java\.lang\.Byte$/);
});

test("no monitor is ever held", () => {
  const box = Byte.valueOf(1);
  const calls = [box.notify, box.notifyAll, () => box.wait(), () => box.wait(1n), () => box.wait(1n, 1)];
  for (const call of calls) expect(call).toThrow(IllegalMonitorStateException);
});

test("a user's Number narrows its intValue", () => {
  class Big extends java.lang.Number {
    intValue = () => 0x1ff80;
    longValue = () => 0n;
    floatValue = () => 0;
    doubleValue = () => 0;
  }
  const big = new Big();
  expect([big.byteValue(), big.shortValue(), big instanceof Serializable]).toEqual([-128, -128, true]);
});

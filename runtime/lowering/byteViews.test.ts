import { caught, java } from "..";
import { unsignedView, viewOf } from "./byteViews";

const noise = (length) => Int8Array.from({ length }, (_, at) => Math.imul(at + 1, 0x9e3779b1) >> 9);

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

describe.each([0, 3, 12, 2047, 2048])("the view of %i bytes inside a larger buffer", (length) => {
  const indexes = [-4, -1, 0, 1, length - 4, length - 3, length - 2, length - 1, length, 2 ** 31];

  test.each(["getUint8", "getInt16", "getUint16", "getInt32", "setInt32"])("has a DataView's %s", (method) => {
    const [ours, theirs] = [noise(length + 10), noise(length + 10)];
    const views = [viewOf(ours.subarray(5, 5 + length)), new DataView(theirs.buffer, 5, length)];
    for (const index of indexes) {
      for (const littleEndian of [false, true]) {
        const args = method === "setInt32" ? [index, 0x80fe7f01, littleEndian] : [index, littleEndian];
        const [actual, expected] = views.map((view) => outcome(() => view[method](...args)));
        expect([index, actual, ours]).toEqual([index, expected, theirs]);
      }
    }
  });
});

test.each(["getInt32", "setInt32"])("a null array throws NullPointerException at %s, and not before", (method) => {
  const view = viewOf(null);
  const access = () => {
    try {
      view[method](0, 0);
    } catch (error) {
      throw caught(error);
    }
  };
  expect(access).toThrow(java.lang.NullPointerException);
});

test("a view follows an array that grows with its buffer", () => {
  const bytes = new Int8Array(new ArrayBuffer(4096, { maxByteLength: 8192 }));
  const view = viewOf(bytes);
  bytes.buffer.resize(8192);
  bytes[8191] = -2;
  expect(view.getUint8(8191)).toBe(254);
});

test("an unsigned view sees later stores", () => {
  const bytes = noise(8).subarray(3, 5);
  const unsigned = unsignedView(bytes);
  bytes.set([-1, 7]);
  expect([...unsigned]).toEqual([255, 7]);
});

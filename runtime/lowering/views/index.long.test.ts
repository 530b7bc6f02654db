import { caught, checkIndex, java } from "../..";
import { unsignedView, viewOf } from ".";

const noise = (length) => Int8Array.from({ length }, (_, at) => Math.imul(at + 1, 0x9e3779b1) >> 9);

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error instanceof java.lang.ArrayIndexOutOfBoundsException ? error.getMessage() : error;
  }
}

const METHODS = [
  ["readInt16", "readInt", 2],
  ["readUint16", "readUint", 2],
  ["readUint24", "readUint", 3],
  ["readInt32", "readInt", 4],
  ["writeInt32", "writeInt", 4],
].flatMap(([ours, theirs, size]) => ["BE", "LE"].map((order) => [ours + order, theirs + order, size]));

describe.each([0, 3, 12, 2047, 2048])("the view of %i bytes inside a larger buffer", (length) => {
  const indexes = [-4, -1, 0, 1, length - 4, length - 3, length - 2, length - 1, length, 2 ** 31, 2 ** 32 - 1];

  test.each(METHODS)(
    "has a %s that does what a Buffer's %s does, and fails as Java does",
    (method, bufferMethod, size) => {
      const [ours, theirs] = [noise(length + 10), noise(length + 10)];
      const [view, bytes] = [viewOf(ours.subarray(5, 5 + length)), theirs.subarray(5, 5 + length)];
      const value = 0x80fe7f01 | 0;
      const byteByByte = (at) => {
        const word = Buffer.alloc(size);
        if (method.startsWith("write")) word[bufferMethod](value, 0, size);
        for (let offset = 0; offset < size; offset++) {
          const index = checkIndex(at + offset, length);
          if (method.startsWith("write")) bytes[index] = word[offset];
          else word[offset] = bytes[index];
        }
        return method.startsWith("read") ? word[bufferMethod](0, size) : undefined;
      };
      for (const at of indexes)
        expect([at, outcome(() => view[method](at, value)), ours]).toEqual([at, outcome(() => byteByByte(at)), theirs]);
    },
  );
});

test.each(["readInt32BE", "writeInt32LE"])(
  "a null array throws NullPointerException at %s, and not before",
  (method) => {
    const view = viewOf(null);
    const access = () => {
      try {
        view[method](0, 0);
      } catch (error) {
        throw caught(error);
      }
    };
    expect(access).toThrow(java.lang.NullPointerException);
  },
);

test("a view follows an array that grows with its buffer", () => {
  const bytes = new Int8Array(new ArrayBuffer(4096, { maxByteLength: 8192 }));
  const view = viewOf(bytes);
  bytes.buffer.resize(8192);
  bytes[8191] = -2;
  expect(view.readUint16BE(8190)).toBe(254);
});

test("an unsigned view sees later stores", () => {
  const bytes = noise(8).subarray(3, 5);
  const unsigned = unsignedView(bytes);
  bytes.set([-1, 7]);
  expect([...unsigned]).toEqual([255, 7]);
});

test("an unsigned view follows an array that grows with its buffer", () => {
  const bytes = new Int8Array(new ArrayBuffer(2, { maxByteLength: 8 }));
  const unsigned = unsignedView(bytes);
  bytes.buffer.resize(4);
  bytes[3] = -1;
  expect([...unsigned]).toEqual([0, 0, 0, 255]);
});

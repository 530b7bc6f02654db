import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  ByteBuffer,
  type CharBuffer,
  Charset,
  CharsetDecoder,
  CharsetEncoder,
  Closeable,
  CoderResult,
  DataInputStream,
  DataOutputStream,
  InputStreamReader,
  PrintStream,
  SequenceInputStream,
  Strings,
  System,
  UTFDataFormatException,
} from "../../index";

const streamOf = (text: string) => new ByteArrayInputStream(Strings.getBytes(text));

test("System.out is a PrintStream, though of no subclass", () => {
  class Logger extends PrintStream {}
  expect([PrintStream, Closeable, Logger].map((type) => System.out instanceof type)).toEqual([true, true, false]);
  expect(System.out.getClass().getName()).toBe("java.io.PrintStream");
});

test("println and format reach an overriding print", () => {
  const bytes = new ByteArrayOutputStream();
  const loud = new (class extends PrintStream {
    override print(value: string): void {
      super.print(value.toUpperCase());
    }
  })(bytes);
  loud.println("a");
  loud.format("b%s", "c");
  expect(bytes.toString()).toBe("A\nBC");
});

test("setIn replaces System.in", () => {
  const original = System.in;
  System.setIn(streamOf("a"));
  expect(System.in.read()).toBe(97);
  System.setIn(original);
});

test("a sequence takes its streams from an enumeration", () => {
  const streams = ["a", "", "bc"].map(streamOf);
  const all = new SequenceInputStream({
    hasMoreElements: () => streams.length > 0,
    nextElement: () => streams.shift(),
  });
  expect(Strings.create(all.readAllBytes())).toBe("abc");
});

test("writeUTF takes 65535 bytes and no more", () => {
  const bytes = new ByteArrayOutputStream();
  const out = new DataOutputStream(bytes);
  out.writeUTF("€".repeat(21845));
  expect(() => out.writeUTF("\0".repeat(32768))).toThrow(UTFDataFormatException);
  expect(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())).readUTF()).toBe("€".repeat(21845));
});

test("a charset of one's own serves strings and readers", () => {
  const shift = (by: number, input: CharBuffer | ByteBuffer, output: CharBuffer | ByteBuffer) => {
    while (input.hasRemaining() && output.hasRemaining()) (output as ByteBuffer).put(input.get() + by);
    return input.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
  };
  class Decoder extends CharsetDecoder {
    decodeLoop = shift.bind(null, -1);
  }
  class Encoder extends CharsetEncoder {
    encodeLoop = shift.bind(null, 1);
  }
  const next = new (class extends Charset {
    contains = () => false;
    newDecoder = () => new Decoder(this, 1, 1);
    newEncoder = () => new Encoder(this, 1, 1);
  })("x-next", ["next"]);
  expect(Strings.getBytes("HAL", next)).toEqual(Strings.getBytes("IBM"));
  expect(Strings.create(Strings.getBytes("IBM"), next)).toBe("HAL");
  expect(new InputStreamReader(streamOf("b"), next).read()).toBe(97);
  expect([...next.aliases()]).toEqual(["next"]);
});

test("a buffer over a view of an array keeps to that view", () => {
  const bytes = Int8Array.of(1, 2, 3, 4, 5, 6);
  ByteBuffer.wrap(bytes.subarray(1, 5)).asShortBuffer().put(1, -2);
  expect([...bytes]).toEqual([1, 2, 3, -1, -2, 6]);
});

test("the available charsets are found by name in either case", () => {
  expect(Charset.availableCharsets().get("shift_jis")).toBe(Charset.forName("SJIS"));
});

import fc from "fast-check";
import { Charset, StandardCharsets, Strings, UnsupportedCharsetException } from "../../../index";

const options = { seed: 17, numRuns: 300 };
const { UTF_8, UTF_16, UTF_16BE, UTF_16LE, ISO_8859_1 } = StandardCharsets;
const wellFormedText = fc.string({ unit: "binary" });

test("the Unicode charsets give back any well-formed text", () => {
  const property = fc.property(wellFormedText, fc.constantFrom(UTF_8, UTF_16, UTF_16BE, UTF_16LE), (text, charset) => {
    expect(Strings.create(Strings.getBytes(text, charset), charset)).toBe(text);
  });
  fc.assert(property, options);
});

test("ISO-8859-1 gives back any bytes", () => {
  const property = fc.property(fc.int8Array(), (bytes) => {
    expect(Strings.getBytes(Strings.create(bytes, ISO_8859_1), ISO_8859_1)).toEqual(bytes);
  });
  fc.assert(property, options);
});

test("UTF-8 is encoded as Node encodes it", () => {
  const property = fc.property(wellFormedText, (text) => {
    expect(Strings.getBytes(text)).toEqual(new Int8Array(Buffer.from(text)));
  });
  fc.assert(property, options);
});

test("malformed UTF-8 is replaced as Node replaces it, apart from encoded surrogates", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 30 }), (bytes) => {
    fc.pre(!bytes.includes(0xed));
    expect(Strings.create(new Int8Array(bytes))).toBe(Buffer.from(bytes).toString());
  });
  fc.assert(property, options);
});

test("a view decodes its own bytes only", () => {
  const view = Strings.getBytes("abcdef", UTF_16BE).subarray(2, 10);
  expect(Strings.create(view, 2, 4, UTF_16BE)).toBe("cd");
});

test("text too long for one call's arguments is converted", () => {
  const text = "aé€😀".repeat(100_000);
  expect(Strings.create(Strings.getBytes(text)) === text).toBe(true);
});

test("a charset that the runtime lacks is refused", () => {
  expect(() => Charset.forName("ISO-2022-JP")).toThrow(UnsupportedCharsetException);
});

test("bytes in an array that is not an Int8Array are refused", () => {
  expect(() => Strings.create(Uint8Array.of(65) as never)).toThrow(/Int8Array/);
});

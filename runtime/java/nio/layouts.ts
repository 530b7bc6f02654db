import { bitsToFloat } from "../../numbers/floatBits";
import type { char, double, float, int, long, short } from "../../primitives";
import { floatBits, loadInt, loadWide, storeInt, storeWide } from "../io/bigEndian";
import type { Layout } from "./storage";

export const shortLayout: Layout<short> = {
  size: 2,
  load: (bytes, at, isLittle) => (bytes[isLittle ? at + 1 : at] << 8) | (bytes[isLittle ? at : at + 1] & 0xff),
  store: (bytes, at, value, isLittle) => storeInt(bytes, at, 2, value, isLittle),
};

export const charLayout: Layout<char> = {
  size: 2,
  load: (bytes, at, isLittle) => shortLayout.load(bytes, at, isLittle) & 0xffff,
  store: (bytes, at, value, isLittle) => storeInt(bytes, at, 2, value, isLittle),
};

export const intLayout: Layout<int> = {
  size: 4,
  load: (bytes, at, isLittle) => loadInt(bytes, at, isLittle),
  store: (bytes, at, value, isLittle) => storeInt(bytes, at, 4, value, isLittle),
};

export const floatLayout: Layout<float> = {
  size: 4,
  load: (bytes, at, isLittle) => bitsToFloat(loadInt(bytes, at, isLittle)),
  store: (bytes, at, value, isLittle) => storeInt(bytes, at, 4, floatBits(value), isLittle),
};

export const longLayout: Layout<long> = {
  size: 8,
  load: (bytes, at, isLittle) => loadWide(bytes, at, isLittle).getBigInt64(0),
  store: (bytes, at, value, isLittle) => storeWide(bytes, at, value, isLittle),
};

export const doubleLayout: Layout<double> = {
  size: 8,
  load: (bytes, at, isLittle) => loadWide(bytes, at, isLittle).getFloat64(0),
  store: (bytes, at, value, isLittle) => storeWide(bytes, at, value, isLittle),
};

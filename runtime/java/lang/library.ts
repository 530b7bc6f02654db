export { CharSequence } from "./CharSequence";
export { Enum } from "./Enum";
export { AutoCloseable, Runnable } from "./interfaces";
export { JavaString as String } from "./String";
export { StringBuffer, StringBuilder } from "./StringBuilder";
export * as System from "./System";

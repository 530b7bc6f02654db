// What nearly every program needs, and `require` loads at once. The rest loads by package, on first use.
export { caught } from "./caught";
export { JavaBoolean as Boolean } from "./java/lang/Boolean";
export { Byte } from "./java/lang/Byte";
export { Character } from "./java/lang/Character";
export { Double } from "./java/lang/Double";
export * from "./java/lang/errors";
export * from "./java/lang/exceptions";
export { Float } from "./java/lang/Float";
export { Integer } from "./java/lang/Integer";
export { Long } from "./java/lang/Long";
export { JavaMath as Math } from "./java/lang/Math";
export { JavaObject } from "./java/lang/Object";
export { OpenJdkByte } from "./java/lang/OpenJdkByte";
export { Short } from "./java/lang/Short";
export * from "./lowering/index";

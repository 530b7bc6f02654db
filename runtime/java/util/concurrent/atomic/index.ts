export { AtomicBoolean } from "./AtomicBoolean";
export { AtomicInteger } from "./AtomicInteger";
export { AtomicIntegerArray } from "./AtomicIntegerArray";
export { AtomicLong } from "./AtomicLong";
export { AtomicLongArray } from "./AtomicLongArray";
export { AtomicReference } from "./AtomicReference";
export { AtomicReferenceArray } from "./AtomicReferenceArray";
export { AtomicMarkableReference, AtomicStampedReference } from "./pairs";
export { DoubleAccumulator, DoubleAdder, LongAccumulator, LongAdder } from "./totals";

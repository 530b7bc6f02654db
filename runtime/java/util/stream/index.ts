export { BaseStream } from "./BaseStream";
export { Collector } from "./Collector";
export * as Collectors from "./Collectors";
export { DoubleStream } from "./DoubleStream";
export { IntStream } from "./IntStream";
export { LongStream } from "./LongStream";
export { Stream } from "./Stream";
export * as StreamSupport from "./StreamSupport";

// The bare name `Formatter` is that of `java.util`.
export { Formatter } from "./Formatter";
export * from "./index";

export { Charset, StandardCharsets } from "./Charset";
export * from "./exceptions";

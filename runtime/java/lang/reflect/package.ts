export * from "./index";
// Only under their package, since JavaScript has globals of these names.
export * as Array from "./Array";
export { JavaProxy as Proxy } from "./Proxy";

export * from "./index";
// Only under its package, since the runtime exports a type of this name.
export { Reference } from "./references";

// What is exported as `References`. Streams import ./References, so the methods that give streams stand apart.
export * from "./References";
export { chars, codePoints } from "./strings/streams";

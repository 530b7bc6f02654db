export * as Array from "./Array";

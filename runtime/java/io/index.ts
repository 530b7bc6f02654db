export * from "./exceptions";
export * from "./library";
export { Serializable } from "./Serializable";

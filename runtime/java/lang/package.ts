export * from "./index";
export * as ref from "./ref/package";
export * as reflect from "./reflect/index";

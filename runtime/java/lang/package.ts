export * from "./index";
export * as ref from "./ref/index";
export * as reflect from "./reflect/index";

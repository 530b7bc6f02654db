export * as charset from "./charset/index";

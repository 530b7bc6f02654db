export * as Locales from "./Locales";

export * from "./consumers";
export * from "./functions";
export * from "./operators";
export * from "./predicates";
export * from "./suppliers";

// `java.util.stream.Collectors`, as a module so that a bundle holds only the methods it calls.
export * from "./collectors/adapters";
export * from "./collectors/collections";
export * from "./collectors/grouping";
export * from "./collectors/maps";
export * from "./collectors/reductions";

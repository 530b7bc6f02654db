// The runtime that this package runs on, for the boxes and collections that its API takes.
export * from "javashim";

import { markerInterface, type MarkerInterface } from "../../markerInterface";

/** Marks a class as serializable. Strings, arrays, boxes and throwables are. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Java's interface has no members
export interface Serializable {}

/** Answers `instanceof Serializable`. A class opts in with `static { Serializable.mark(this); }`. */
export const Serializable: MarkerInterface<Serializable> = /* @__PURE__ */ markerInterface(
  "java.io.Serializable",
  "~serializable",
  true,
);

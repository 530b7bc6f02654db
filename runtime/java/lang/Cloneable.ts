import { markerInterface, type MarkerInterface } from "../../markerInterface";

/** Marks a class whose instances `Object.clone` may copy. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Java's interface has no members
export interface Cloneable {}

/** Answers `instanceof Cloneable`. A class opts in with `static { Cloneable.mark(this); }`. */
export const Cloneable: MarkerInterface<Cloneable> = /* @__PURE__ */ markerInterface(
  "java.lang.Cloneable",
  "~cloneable",
  false,
);

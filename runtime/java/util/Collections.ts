// `java.util.Collections`, as a module so that a bundle holds only the methods it calls.
export * from "./collections/algorithms";
export {
  EMPTY_LIST,
  emptyEnumeration,
  emptyIterator,
  emptyList,
  emptyListIterator,
  nCopies,
  singletonList,
} from "./immutable/constantLists";
export * from "./immutable/constantSets";
export * from "./immutable/emptySorted";
export * from "./lists/algorithms";
export * from "./wrappers/factories";

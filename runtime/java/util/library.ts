export * as Arrays from "./Arrays";
export {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  IllegalFormatException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from "./format/exceptions";
export { Locale } from "./Locale";
export * as Objects from "./Objects";
export { AbstractCollection } from "./AbstractCollection";
export { AbstractList } from "./AbstractList";
export { AbstractMap } from "./AbstractMap";
export { AbstractQueue } from "./AbstractQueue";
export { AbstractSequentialList } from "./AbstractSequentialList";
export { AbstractSet } from "./AbstractSet";
export { ArrayList } from "./ArrayList";
export { Collection, List } from "./Collection";
export { Comparator } from "./Comparator";
export { Enumeration } from "./Enumeration";
export * from "./exceptions";
export { HashMap } from "./HashMap";
export { HashSet } from "./HashSet";
export { Iterator, ListIterator } from "./Iterator";
export { LinkedHashMap } from "./LinkedHashMap";
export { LinkedHashSet } from "./LinkedHashSet";
export { Map } from "./Map";
export { PrimitiveIterator } from "./PrimitiveIterator";
export { Deque, Queue } from "./Queue";
export { RandomAccess } from "./RandomAccess";
export { Set } from "./Set";
export { NavigableMap, SortedMap } from "./SortedMap";
export { NavigableSet, SortedSet } from "./SortedSet";
export { Spliterator } from "./Spliterator";
export { Optional } from "./Optional";
export { OptionalDouble, OptionalInt, OptionalLong } from "./primitiveOptionals";
export * as Spliterators from "./Spliterators";
export { DoubleSummaryStatistics } from "./statistics/DoubleSummaryStatistics";
export { IntSummaryStatistics } from "./statistics/IntSummaryStatistics";
export { LongSummaryStatistics } from "./statistics/LongSummaryStatistics";
export { ArrayDeque } from "./ArrayDeque";
export * as Collections from "./Collections";
export { Dictionary } from "./Dictionary";
export { EnumMap } from "./EnumMap";
export { EnumSet } from "./EnumSet";
export { Hashtable } from "./Hashtable";
export { IdentityHashMap } from "./IdentityHashMap";
export { LinkedList } from "./LinkedList";
export { PriorityQueue } from "./PriorityQueue";
export { Properties } from "./Properties";
export { InvalidPropertiesFormatException } from "./properties/InvalidPropertiesFormatException";
export { Stack } from "./Stack";
export { TreeMap } from "./TreeMap";
export { TreeSet } from "./TreeSet";
export { Vector } from "./Vector";
export { WeakHashMap } from "./WeakHashMap";

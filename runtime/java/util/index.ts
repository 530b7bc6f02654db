// The classes of `java.util`.
export { AbstractCollection } from "./AbstractCollection";
export { AbstractList } from "./AbstractList";
export { AbstractMap } from "./AbstractMap";
export { AbstractQueue } from "./AbstractQueue";
export { AbstractSequentialList } from "./AbstractSequentialList";
export { AbstractSet } from "./AbstractSet";
export { ArrayDeque } from "./ArrayDeque";
export { ArrayList } from "./ArrayList";
export * as Arrays from "./Arrays";
export * as Base64 from "./Base64";
export { BitSet } from "./BitSet";
export { Collection, List, SequencedCollection } from "./Collection";
export * as Collections from "./Collections";
export { Comparator } from "./Comparator";
export { Currency } from "./Currency";
export { Dictionary } from "./Dictionary";
export { Enumeration } from "./Enumeration";
export { EnumMap } from "./EnumMap";
export { EnumSet } from "./EnumSet";
export * from "./exceptions";
export {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  FormatterClosedException,
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  IllegalFormatException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
  UnknownFormatFlagsException,
} from "./format/exceptions";
export { Formattable, FormattableFlags } from "./Formattable";
export { Formatter } from "./Formatter";
export { HashMap } from "./HashMap";
export { HashSet } from "./HashSet";
export { Hashtable } from "./Hashtable";
export { HexFormat } from "./HexFormat";
export { IdentityHashMap } from "./IdentityHashMap";
export { Iterator, ListIterator } from "./Iterator";
export { LinkedHashMap } from "./LinkedHashMap";
export { LinkedHashSet } from "./LinkedHashSet";
export { LinkedList } from "./LinkedList";
export { Locale } from "./Locale";
export { IllformedLocaleException } from "./locale/IllformedLocaleException";
export { Map } from "./Map";
export * as Objects from "./Objects";
export { Optional } from "./Optional";
export { PrimitiveIterator } from "./PrimitiveIterator";
export { OptionalDouble, OptionalInt, OptionalLong } from "./primitiveOptionals";
export { PriorityQueue } from "./PriorityQueue";
export { Properties } from "./Properties";
export { InvalidPropertiesFormatException } from "./properties/InvalidPropertiesFormatException";
export { Deque, Queue } from "./Queue";
export { Random } from "./Random";
export { RandomAccess } from "./RandomAccess";
export { Scanner } from "./Scanner";
export { InputMismatchException } from "./scanner/InputMismatchException";
export { SequencedMap } from "./SequencedMap";
export { SequencedSet } from "./SequencedSet";
export { Set } from "./Set";
export { NavigableMap, SortedMap } from "./SortedMap";
export { NavigableSet, SortedSet } from "./SortedSet";
export { Spliterator } from "./Spliterator";
export * as Spliterators from "./Spliterators";
export * from "./SplittableRandom";
export { Stack } from "./Stack";
export { DoubleSummaryStatistics } from "./statistics/DoubleSummaryStatistics";
export { IntSummaryStatistics } from "./statistics/IntSummaryStatistics";
export { LongSummaryStatistics } from "./statistics/LongSummaryStatistics";
export { StringJoiner } from "./StringJoiner";
export { StringTokenizer } from "./StringTokenizer";
export { TreeMap } from "./TreeMap";
export { TreeSet } from "./TreeSet";
export { UUID } from "./UUID";
export { Vector } from "./Vector";
export { WeakHashMap } from "./WeakHashMap";

import { asFunction } from "../../../conversion/asFunction";
import { declareEntries } from "../../../conversion/entries";
import type { double, int, long } from "../../../primitives";
import type {
  BiConsumerLike,
  BiFunctionLike,
  ConsumerLike,
  DoubleBinaryOperatorLike,
  FunctionLike,
  IntBinaryOperatorLike,
  LongBinaryOperatorLike,
  ToDoubleBiFunctionLike,
  ToDoubleFunctionLike,
  ToIntBiFunctionLike,
  ToIntFunctionLike,
  ToLongBiFunctionLike,
  ToLongFunctionLike,
} from "../function/like";
import type { Entry, Slot } from "../MapEntry";
import { ComputingMap } from "../maps/ComputingMap";
import { SimpleImmutableEntry } from "../maps/simpleEntries";
import type { Store } from "../maps/Store";

type Read<K, V, U> = (slot: Slot<K, V>) => U;

function ofPair<K, V, U>(convert: (key: K, value: V) => U): Read<K, V, U> {
  return (slot) => convert(slot.key, slot.value);
}

function ofKey<K, U>(convert: (key: K) => U): Read<K, unknown, U> {
  return (slot) => convert(slot.key);
}

function ofValue<V, U>(convert: (value: V) => U): Read<unknown, V, U> {
  return (slot) => convert(slot.value);
}

function ofEntry<K, V, U>(convert: (entry: Entry<K, V>) => U): Read<K, V, U> {
  return (slot) => convert(new SimpleImmutableEntry(slot));
}

const itself = <T>(value: T): T => value;

/** Passes on what is not null. */
function visit<K, V, U>(store: Store<K, V>, read: Read<K, V, U>, action: ConsumerLike<U>): void {
  const accept = asFunction(action, "accept");
  store.forEach((slot) => {
    const value = read(slot);
    if (value !== null) accept(value);
  });
}

function search<K, V, U>(store: Store<K, V>, read: Read<K, V, U | null>): U | null {
  const cursor = store.cursor();
  for (let slot; (slot = cursor.next());) {
    const found = read(slot);
    if (found !== null) return found;
  }
  return null;
}

function fold<K, V, U, B extends U | null>(
  store: Store<K, V>,
  read: Read<K, V, U>,
  basis: B,
  join: (left: U, right: U) => U,
): U | B {
  let result: U | B = basis;
  visit(store, read, (value) => (result = result === null ? value : join(result as U, value)));
  return result;
}

type Reduction<T, U> = [long, BiFunctionLike<T, T, T>] | [long, FunctionLike<T, U>, BiFunctionLike<U, U, U>];

/** The bulk operations of `ConcurrentHashMap`. They run in sequence, whatever the threshold for parallelism. */
export abstract class BulkMap<K, V> extends ComputingMap<K, V> {
  static {
    declareEntries(this, {
      forEach: ["forEachPair", "visitPairs", "visitMappedPairs"],
      forEachKey: ["visitKeys", "visitMappedKeys"],
      reduceKeys: ["foldKeys", "foldMappedKeys"],
      forEachValue: ["visitValues", "visitMappedValues"],
      reduceValues: ["foldValues", "foldMappedValues"],
      forEachEntry: ["visitEntries", "visitMappedEntries"],
      reduceEntries: ["foldEntries", "foldMappedEntries"],
    });
  }

  /** @entry */
  override forEach(threshold: long, action: BiConsumerLike<K, V>): void;
  override forEach<U>(threshold: long, convert: BiFunctionLike<K, V, U>, action: ConsumerLike<U>): void;
  override forEach(action: BiConsumerLike<K, V>): void;
  override forEach<U>(
    ...args: [BiConsumerLike<K, V>] | [long, BiConsumerLike<K, V>] | [long, BiFunctionLike<K, V, U>, ConsumerLike<U>]
  ): void {
    if (args.length === 1) return this.forEachPair(...args);
    return args.length === 2 ? this.visitPairs(...args) : this.visitMappedPairs(...args);
  }

  /** @javaName forEach */
  forEachPair(action: BiConsumerLike<K, V>): void {
    super.forEach(action);
  }

  /** @javaName forEach */
  visitPairs(_threshold: long, action: BiConsumerLike<K, V>): void {
    super.forEach(action);
  }

  /** @javaName forEach */
  visitMappedPairs<U>(_threshold: long, convert: BiFunctionLike<K, V, U>, action: ConsumerLike<U>): void {
    visit(this["~store"], ofPair(asFunction(convert, "apply")), action);
  }

  search<U>(_threshold: long, find: BiFunctionLike<K, V, U | null>): U | null {
    return search(this["~store"], ofPair(asFunction(find, "apply")));
  }

  reduce<U>(_threshold: long, convert: BiFunctionLike<K, V, U>, join: BiFunctionLike<U, U, U>): U | null {
    return fold(this["~store"], ofPair(asFunction(convert, "apply")), null, asFunction(join, "apply"));
  }

  reduceToInt(_threshold: long, convert: ToIntBiFunctionLike<K, V>, basis: int, join: IntBinaryOperatorLike): int {
    return fold(this["~store"], ofPair(asFunction(convert, "applyAsInt")), basis, asFunction(join, "applyAsInt"));
  }

  reduceToLong(_threshold: long, convert: ToLongBiFunctionLike<K, V>, basis: long, join: LongBinaryOperatorLike): long {
    return fold(this["~store"], ofPair(asFunction(convert, "applyAsLong")), basis, asFunction(join, "applyAsLong"));
  }

  reduceToDouble(
    _threshold: long,
    convert: ToDoubleBiFunctionLike<K, V>,
    basis: double,
    join: DoubleBinaryOperatorLike,
  ): double {
    return fold(this["~store"], ofPair(asFunction(convert, "applyAsDouble")), basis, asFunction(join, "applyAsDouble"));
  }

  /** @entry */
  forEachKey(threshold: long, action: ConsumerLike<K>): void;
  forEachKey<U>(threshold: long, convert: FunctionLike<K, U>, action: ConsumerLike<U>): void;
  forEachKey<U>(...args: [long, ConsumerLike<K>] | [long, FunctionLike<K, U>, ConsumerLike<U>]): void {
    return args.length === 2 ? this.visitKeys(...args) : this.visitMappedKeys(...args);
  }

  /** @javaName forEachKey */
  visitKeys(_threshold: long, action: ConsumerLike<K>): void {
    visit(this["~store"], ofKey(itself<K>), action);
  }

  /** @javaName forEachKey */
  visitMappedKeys<U>(_threshold: long, convert: FunctionLike<K, U>, action: ConsumerLike<U>): void {
    visit(this["~store"], ofKey(asFunction(convert, "apply")), action);
  }

  searchKeys<U>(_threshold: long, find: FunctionLike<K, U | null>): U | null {
    return search(this["~store"], ofKey(asFunction(find, "apply")));
  }

  /** @entry */
  reduceKeys(threshold: long, join: BiFunctionLike<K, K, K>): K | null;
  reduceKeys<U>(threshold: long, convert: FunctionLike<K, U>, join: BiFunctionLike<U, U, U>): U | null;
  reduceKeys<U>(...args: Reduction<K, U>): K | U | null {
    return args.length === 2 ? this.foldKeys(...args) : this.foldMappedKeys(...args);
  }

  /** @javaName reduceKeys */
  foldKeys(_threshold: long, join: BiFunctionLike<K, K, K>): K | null {
    return fold(this["~store"], ofKey(itself<K>), null, asFunction(join, "apply"));
  }

  /** @javaName reduceKeys */
  foldMappedKeys<U>(_threshold: long, convert: FunctionLike<K, U>, join: BiFunctionLike<U, U, U>): U | null {
    return fold(this["~store"], ofKey(asFunction(convert, "apply")), null, asFunction(join, "apply"));
  }

  reduceKeysToInt(_threshold: long, convert: ToIntFunctionLike<K>, basis: int, join: IntBinaryOperatorLike): int {
    return fold(this["~store"], ofKey(asFunction(convert, "applyAsInt")), basis, asFunction(join, "applyAsInt"));
  }

  reduceKeysToLong(_threshold: long, convert: ToLongFunctionLike<K>, basis: long, join: LongBinaryOperatorLike): long {
    return fold(this["~store"], ofKey(asFunction(convert, "applyAsLong")), basis, asFunction(join, "applyAsLong"));
  }

  reduceKeysToDouble(
    _threshold: long,
    convert: ToDoubleFunctionLike<K>,
    basis: double,
    join: DoubleBinaryOperatorLike,
  ): double {
    return fold(this["~store"], ofKey(asFunction(convert, "applyAsDouble")), basis, asFunction(join, "applyAsDouble"));
  }

  /** @entry */
  forEachValue(threshold: long, action: ConsumerLike<V>): void;
  forEachValue<U>(threshold: long, convert: FunctionLike<V, U>, action: ConsumerLike<U>): void;
  forEachValue<U>(...args: [long, ConsumerLike<V>] | [long, FunctionLike<V, U>, ConsumerLike<U>]): void {
    return args.length === 2 ? this.visitValues(...args) : this.visitMappedValues(...args);
  }

  /** @javaName forEachValue */
  visitValues(_threshold: long, action: ConsumerLike<V>): void {
    visit(this["~store"], ofValue(itself<V>), action);
  }

  /** @javaName forEachValue */
  visitMappedValues<U>(_threshold: long, convert: FunctionLike<V, U>, action: ConsumerLike<U>): void {
    visit(this["~store"], ofValue(asFunction(convert, "apply")), action);
  }

  searchValues<U>(_threshold: long, find: FunctionLike<V, U | null>): U | null {
    return search(this["~store"], ofValue(asFunction(find, "apply")));
  }

  /** @entry */
  reduceValues(threshold: long, join: BiFunctionLike<V, V, V>): V | null;
  reduceValues<U>(threshold: long, convert: FunctionLike<V, U>, join: BiFunctionLike<U, U, U>): U | null;
  reduceValues<U>(...args: Reduction<V, U>): V | U | null {
    return args.length === 2 ? this.foldValues(...args) : this.foldMappedValues(...args);
  }

  /** @javaName reduceValues */
  foldValues(_threshold: long, join: BiFunctionLike<V, V, V>): V | null {
    return fold(this["~store"], ofValue(itself<V>), null, asFunction(join, "apply"));
  }

  /** @javaName reduceValues */
  foldMappedValues<U>(_threshold: long, convert: FunctionLike<V, U>, join: BiFunctionLike<U, U, U>): U | null {
    return fold(this["~store"], ofValue(asFunction(convert, "apply")), null, asFunction(join, "apply"));
  }

  reduceValuesToInt(_threshold: long, convert: ToIntFunctionLike<V>, basis: int, join: IntBinaryOperatorLike): int {
    return fold(this["~store"], ofValue(asFunction(convert, "applyAsInt")), basis, asFunction(join, "applyAsInt"));
  }

  reduceValuesToLong(
    _threshold: long,
    convert: ToLongFunctionLike<V>,
    basis: long,
    join: LongBinaryOperatorLike,
  ): long {
    return fold(this["~store"], ofValue(asFunction(convert, "applyAsLong")), basis, asFunction(join, "applyAsLong"));
  }

  reduceValuesToDouble(
    _threshold: long,
    convert: ToDoubleFunctionLike<V>,
    basis: double,
    join: DoubleBinaryOperatorLike,
  ): double {
    return fold(
      this["~store"],
      ofValue(asFunction(convert, "applyAsDouble")),
      basis,
      asFunction(join, "applyAsDouble"),
    );
  }

  /** @entry */
  forEachEntry(threshold: long, action: ConsumerLike<Entry<K, V>>): void;
  forEachEntry<U>(threshold: long, convert: FunctionLike<Entry<K, V>, U>, action: ConsumerLike<U>): void;
  forEachEntry<U>(
    ...args: [long, ConsumerLike<Entry<K, V>>] | [long, FunctionLike<Entry<K, V>, U>, ConsumerLike<U>]
  ): void {
    return args.length === 2 ? this.visitEntries(...args) : this.visitMappedEntries(...args);
  }

  /** @javaName forEachEntry */
  visitEntries(_threshold: long, action: ConsumerLike<Entry<K, V>>): void {
    visit(this["~store"], ofEntry(itself<Entry<K, V>>), action);
  }

  /** @javaName forEachEntry */
  visitMappedEntries<U>(_threshold: long, convert: FunctionLike<Entry<K, V>, U>, action: ConsumerLike<U>): void {
    visit(this["~store"], ofEntry(asFunction(convert, "apply")), action);
  }

  searchEntries<U>(_threshold: long, find: FunctionLike<Entry<K, V>, U | null>): U | null {
    return search(this["~store"], ofEntry(asFunction(find, "apply")));
  }

  /** @entry */
  reduceEntries(threshold: long, join: BiFunctionLike<Entry<K, V>, Entry<K, V>, Entry<K, V>>): Entry<K, V> | null;
  reduceEntries<U>(threshold: long, convert: FunctionLike<Entry<K, V>, U>, join: BiFunctionLike<U, U, U>): U | null;
  reduceEntries<U>(...args: Reduction<Entry<K, V>, U>): Entry<K, V> | U | null {
    return args.length === 2 ? this.foldEntries(...args) : this.foldMappedEntries(...args);
  }

  /** @javaName reduceEntries */
  foldEntries(_threshold: long, join: BiFunctionLike<Entry<K, V>, Entry<K, V>, Entry<K, V>>): Entry<K, V> | null {
    return fold(this["~store"], ofEntry(itself<Entry<K, V>>), null, asFunction(join, "apply"));
  }

  /** @javaName reduceEntries */
  foldMappedEntries<U>(
    _threshold: long,
    convert: FunctionLike<Entry<K, V>, U>,
    join: BiFunctionLike<U, U, U>,
  ): U | null {
    return fold(this["~store"], ofEntry(asFunction(convert, "apply")), null, asFunction(join, "apply"));
  }

  reduceEntriesToInt(
    _threshold: long,
    convert: ToIntFunctionLike<Entry<K, V>>,
    basis: int,
    join: IntBinaryOperatorLike,
  ): int {
    return fold(this["~store"], ofEntry(asFunction(convert, "applyAsInt")), basis, asFunction(join, "applyAsInt"));
  }

  reduceEntriesToLong(
    _threshold: long,
    convert: ToLongFunctionLike<Entry<K, V>>,
    basis: long,
    join: LongBinaryOperatorLike,
  ): long {
    return fold(this["~store"], ofEntry(asFunction(convert, "applyAsLong")), basis, asFunction(join, "applyAsLong"));
  }

  reduceEntriesToDouble(
    _threshold: long,
    convert: ToDoubleFunctionLike<Entry<K, V>>,
    basis: double,
    join: DoubleBinaryOperatorLike,
  ): double {
    return fold(
      this["~store"],
      ofEntry(asFunction(convert, "applyAsDouble")),
      basis,
      asFunction(join, "applyAsDouble"),
    );
  }
}

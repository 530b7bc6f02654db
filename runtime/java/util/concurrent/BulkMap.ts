import type { double, int, long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type {
  BiConsumer,
  BiFunction,
  Consumer,
  DoubleBinaryOperator,
  Function,
  IntBinaryOperator,
  LongBinaryOperator,
  ToDoubleBiFunction,
  ToDoubleFunction,
  ToIntBiFunction,
  ToIntFunction,
  ToLongBiFunction,
  ToLongFunction,
} from "../function/index";
import type { Entry, Slot } from "../MapEntry";
import { ComputingMap } from "../maps/ComputingMap";
import { SimpleImmutableEntry } from "../maps/simpleEntries";
import type { Store } from "../maps/Store";

type Read<K, V, U> = (slot: Slot<K, V>) => U;

function ofPair<K, V, U>(convert: BiFunction<K, V, U>): Read<K, V, U> {
  nonNull(convert);
  return (slot) => convert(slot.key, slot.value);
}

function ofKey<K, U>(convert: Function<K, U>): Read<K, unknown, U> {
  nonNull(convert);
  return (slot) => convert(slot.key);
}

function ofValue<V, U>(convert: Function<V, U>): Read<unknown, V, U> {
  nonNull(convert);
  return (slot) => convert(slot.value);
}

function ofEntry<K, V, U>(convert: Function<Entry<K, V>, U>): Read<K, V, U> {
  nonNull(convert);
  return (slot) => convert(new SimpleImmutableEntry(slot));
}

/** Passes on what is not null. Without an action, reading is all there is to do. */
function visit<K, V, U>(store: Store<K, V>, read: Read<K, V, U>, action: Consumer<U> = () => {}): void {
  nonNull(action);
  store.forEach((slot) => {
    const value = read(slot);
    if (value !== null) action(value);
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
  join: BiFunction<U, U, U>,
): U | B {
  nonNull(join);
  let result: U | B = basis;
  visit(store, read, (value) => (result = result === null ? value : join(result as U, value)));
  return result;
}

type Reduction<T, U> = [join: BiFunction<U, U, U>] | [convert: Function<T, U>, join: BiFunction<U, U, U>];

function reduce<K, V, T, U>(
  store: Store<K, V>,
  part: (convert: Function<T, U>) => Read<K, V, U>,
  args: Reduction<T, U>,
): U | null {
  const convert = args.length === 2 ? args[0] : (value: T): U => value as unknown as U;
  return fold(store, part(convert), null, args.at(-1) as BiFunction<U, U, U>);
}

/** The bulk operations of `ConcurrentHashMap`. They run in sequence, whatever the threshold for parallelism. */
export abstract class BulkMap<K, V> extends ComputingMap<K, V> {
  override forEach(threshold: long, action: BiConsumer<K, V>): void;
  override forEach<U>(threshold: long, convert: BiFunction<K, V, U>, action: Consumer<U>): void;
  override forEach(action: BiConsumer<K, V>): void;
  override forEach(first: long | BiConsumer<K, V>, convert?: BiConsumer<K, V>, action?: Consumer<void>): void {
    visit(this["~store"], ofPair(convert === undefined ? (first as BiConsumer<K, V>) : convert), action);
  }

  search<U>(_threshold: long, find: BiFunction<K, V, U | null>): U | null {
    return search(this["~store"], ofPair(find));
  }

  reduce<U>(_threshold: long, convert: BiFunction<K, V, U>, join: BiFunction<U, U, U>): U | null {
    return fold(this["~store"], ofPair(convert), null, join);
  }

  reduceToInt(_threshold: long, convert: ToIntBiFunction<K, V>, basis: int, join: IntBinaryOperator): int {
    return fold(this["~store"], ofPair(convert), basis, join);
  }

  reduceToLong(_threshold: long, convert: ToLongBiFunction<K, V>, basis: long, join: LongBinaryOperator): long {
    return fold(this["~store"], ofPair(convert), basis, join);
  }

  reduceToDouble(
    _threshold: long,
    convert: ToDoubleBiFunction<K, V>,
    basis: double,
    join: DoubleBinaryOperator,
  ): double {
    return fold(this["~store"], ofPair(convert), basis, join);
  }

  forEachKey(threshold: long, action: Consumer<K>): void;
  forEachKey<U>(threshold: long, convert: Function<K, U>, action: Consumer<U>): void;
  forEachKey(_threshold: long, convert: Consumer<K>, action?: Consumer<void>): void {
    visit(this["~store"], ofKey(convert), action);
  }

  searchKeys<U>(_threshold: long, find: Function<K, U | null>): U | null {
    return search(this["~store"], ofKey(find));
  }

  reduceKeys(threshold: long, join: BiFunction<K, K, K>): K | null;
  reduceKeys<U>(threshold: long, convert: Function<K, U>, join: BiFunction<U, U, U>): U | null;
  reduceKeys<U>(_threshold: long, ...args: Reduction<K, U>): U | null {
    return reduce<K, V, K, U>(this["~store"], ofKey, args);
  }

  reduceKeysToInt(_threshold: long, convert: ToIntFunction<K>, basis: int, join: IntBinaryOperator): int {
    return fold(this["~store"], ofKey(convert), basis, join);
  }

  reduceKeysToLong(_threshold: long, convert: ToLongFunction<K>, basis: long, join: LongBinaryOperator): long {
    return fold(this["~store"], ofKey(convert), basis, join);
  }

  reduceKeysToDouble(
    _threshold: long,
    convert: ToDoubleFunction<K>,
    basis: double,
    join: DoubleBinaryOperator,
  ): double {
    return fold(this["~store"], ofKey(convert), basis, join);
  }

  forEachValue(threshold: long, action: Consumer<V>): void;
  forEachValue<U>(threshold: long, convert: Function<V, U>, action: Consumer<U>): void;
  forEachValue(_threshold: long, convert: Consumer<V>, action?: Consumer<void>): void {
    visit(this["~store"], ofValue(convert), action);
  }

  searchValues<U>(_threshold: long, find: Function<V, U | null>): U | null {
    return search(this["~store"], ofValue(find));
  }

  reduceValues(threshold: long, join: BiFunction<V, V, V>): V | null;
  reduceValues<U>(threshold: long, convert: Function<V, U>, join: BiFunction<U, U, U>): U | null;
  reduceValues<U>(_threshold: long, ...args: Reduction<V, U>): U | null {
    return reduce<K, V, V, U>(this["~store"], ofValue, args);
  }

  reduceValuesToInt(_threshold: long, convert: ToIntFunction<V>, basis: int, join: IntBinaryOperator): int {
    return fold(this["~store"], ofValue(convert), basis, join);
  }

  reduceValuesToLong(_threshold: long, convert: ToLongFunction<V>, basis: long, join: LongBinaryOperator): long {
    return fold(this["~store"], ofValue(convert), basis, join);
  }

  reduceValuesToDouble(
    _threshold: long,
    convert: ToDoubleFunction<V>,
    basis: double,
    join: DoubleBinaryOperator,
  ): double {
    return fold(this["~store"], ofValue(convert), basis, join);
  }

  forEachEntry(threshold: long, action: Consumer<Entry<K, V>>): void;
  forEachEntry<U>(threshold: long, convert: Function<Entry<K, V>, U>, action: Consumer<U>): void;
  forEachEntry(_threshold: long, convert: Consumer<Entry<K, V>>, action?: Consumer<void>): void {
    visit(this["~store"], ofEntry(convert), action);
  }

  searchEntries<U>(_threshold: long, find: Function<Entry<K, V>, U | null>): U | null {
    return search(this["~store"], ofEntry(find));
  }

  reduceEntries(threshold: long, join: BiFunction<Entry<K, V>, Entry<K, V>, Entry<K, V>>): Entry<K, V> | null;
  reduceEntries<U>(threshold: long, convert: Function<Entry<K, V>, U>, join: BiFunction<U, U, U>): U | null;
  reduceEntries<U>(_threshold: long, ...args: Reduction<Entry<K, V>, U>): U | null {
    return reduce<K, V, Entry<K, V>, U>(this["~store"], ofEntry, args);
  }

  reduceEntriesToInt(_threshold: long, convert: ToIntFunction<Entry<K, V>>, basis: int, join: IntBinaryOperator): int {
    return fold(this["~store"], ofEntry(convert), basis, join);
  }

  reduceEntriesToLong(
    _threshold: long,
    convert: ToLongFunction<Entry<K, V>>,
    basis: long,
    join: LongBinaryOperator,
  ): long {
    return fold(this["~store"], ofEntry(convert), basis, join);
  }

  reduceEntriesToDouble(
    _threshold: long,
    convert: ToDoubleFunction<Entry<K, V>>,
    basis: double,
    join: DoubleBinaryOperator,
  ): double {
    return fold(this["~store"], ofEntry(convert), basis, join);
  }
}

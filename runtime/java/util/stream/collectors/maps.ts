import { asFunction } from "../../../../conversion/asFunction";
import { nonNull } from "../../../lang/nonNull";
import { IllegalStateException } from "../../../lang/Throwable";
import { textOf } from "../../collections/elements";
import { ConcurrentHashMap } from "../../concurrent/ConcurrentHashMap";
import type { ConcurrentMap } from "../../concurrent/ConcurrentMap";
import type { BinaryOperatorLike, FunctionLike, SupplierLike } from "../../function/like";
import { HashMap } from "../../HashMap";
import { Map } from "../../Map";
import { requireNonNull } from "../../Objects";
import { Characteristics } from "../Characteristics";
import { type Collector, collector, type Pieces } from "../Collector";

function putUnique<K, V>(map: Map<K, V>, key: K, value: V): void {
  const present = map.putIfAbsent(key, nonNull(value));
  if (present === null) return;
  const values = `${textOf(present)} and ${textOf(value)}`;
  throw new IllegalStateException(`Duplicate key ${textOf(key)} (attempted merging values ${values})`);
}

function into<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge: BinaryOperatorLike<V> | undefined,
  create: SupplierLike<Map<K, V>>,
): Pieces<T, Map<K, V>, Map<K, V>> {
  const put = merge === undefined ? putUnique : (map: Map<K, V>, key: K, value: V) => map.merge(key, value, merge);
  return {
    create,
    add: (map, element) => put(map, asFunction(keyOf, "apply")(element), asFunction(valueOf, "apply")(element)),
    combine: (left, right) => {
      right.forEach((key, value) => put(left, key, value));
      return left;
    },
  };
}

export function toMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
): Collector<T, unknown, Map<K, V>>;
export function toMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge: BinaryOperatorLike<V>,
): Collector<T, unknown, Map<K, V>>;
export function toMap<T, K, V, M extends Map<K, V>>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge: BinaryOperatorLike<V>,
  create: SupplierLike<M>,
): Collector<T, unknown, M>;
export function toMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge?: BinaryOperatorLike<V>,
  create: SupplierLike<Map<K, V>> = () => new HashMap(),
): Collector<T, unknown, Map<K, V>> {
  return collector(into(keyOf, valueOf, merge, create));
}

export function toUnmodifiableMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
): Collector<T, unknown, Map<K, V>>;
export function toUnmodifiableMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge: BinaryOperatorLike<V>,
): Collector<T, unknown, Map<K, V>>;
export function toUnmodifiableMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge?: BinaryOperatorLike<V>,
): Collector<T, unknown, Map<K, V>> {
  requireNonNull(keyOf, "keyMapper");
  requireNonNull(valueOf, "valueMapper");
  if (merge !== undefined) requireNonNull(merge, "mergeFunction");
  return collector<T, Map<K, V>, Map<K, V>>({
    ...into(keyOf, valueOf, merge, () => new HashMap<K, V>()),
    finish: Map.copyOf,
  });
}

export function toConcurrentMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
): Collector<T, unknown, ConcurrentMap<K, V>>;
export function toConcurrentMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge: BinaryOperatorLike<V>,
): Collector<T, unknown, ConcurrentMap<K, V>>;
export function toConcurrentMap<T, K, V, M extends ConcurrentMap<K, V>>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge: BinaryOperatorLike<V>,
  create: SupplierLike<M>,
): Collector<T, unknown, M>;
export function toConcurrentMap<T, K, V>(
  keyOf: FunctionLike<T, K>,
  valueOf: FunctionLike<T, V>,
  merge?: BinaryOperatorLike<V>,
  create: SupplierLike<Map<K, V>> = () => new ConcurrentHashMap(),
): Collector<T, unknown, Map<K, V>> {
  const traits = [Characteristics.CONCURRENT, Characteristics.UNORDERED];
  return collector({ ...into(keyOf, valueOf, merge, create), traits });
}

import { asFunction } from "../../../../conversion/asFunction";
import type { int } from "../../../../primitives";
import { JavaBoolean } from "../../../lang/Boolean";
import { AbstractMap } from "../../AbstractMap";
import { AbstractSet } from "../../AbstractSet";
import type { List } from "../../Collection";
import { unsupported } from "../../collections/checks";
import { arrayIterator } from "../../collections/iterators";
import { ConcurrentHashMap } from "../../concurrent/ConcurrentHashMap";
import type { ConcurrentMap } from "../../concurrent/ConcurrentMap";
import type { FunctionLike, PredicateLike, SupplierLike } from "../../function/like";
import { HashMap } from "../../HashMap";
import type { Iterator } from "../../Iterator";
import type { Map } from "../../Map";
import type { Entry } from "../../MapEntry";
import { SimpleImmutableEntry } from "../../maps/simpleEntries";
import { requireNonNull } from "../../Objects";
import type { Set } from "../../Set";
import { Characteristics } from "../Characteristics";
import { type Collector, collector, type Pieces, partsOf } from "../Collector";
import { toList } from "./collections";

type Groups<K> = Map<K, unknown>;
type Downstream<T> = Collector<T, unknown, unknown>;
/** What follows the classifier in the three overloads. */
type Rest<T, K> = [] | [Downstream<T>] | [SupplierLike<Groups<K>>, Downstream<T>];

function grouping<T, K>(
  keyOf: FunctionLike<T, K>,
  rest: Rest<T, K>,
  usual: SupplierLike<Groups<K>>,
): Pieces<T, Groups<K>, Groups<K>> {
  const { create, add, combine, finish } = partsOf(rest.length === 0 ? toList<T>() : (rest.at(-1) as Downstream<T>));
  const finishAll = (groups: Groups<K>): Groups<K> => {
    groups.replaceAll((_, container) => finish!(container));
    return groups;
  };
  return {
    create: rest.length === 2 ? rest[0] : usual,
    add: (groups, element) => {
      const key = requireNonNull(asFunction(keyOf, "apply")(element), "element cannot be mapped to a null key");
      add(
        groups.computeIfAbsent(key, () => create()),
        element,
      );
    },
    combine: (left, right) => {
      right.forEach((key, container) => left.merge(key, container, combine));
      return left;
    },
    finish: finish && finishAll,
  };
}

export function groupingBy<T, K>(keyOf: FunctionLike<T, K>): Collector<T, unknown, Map<K, List<T>>>;
export function groupingBy<T, K, A, D>(
  keyOf: FunctionLike<T, K>,
  downstream: Collector<T, A, D>,
): Collector<T, unknown, Map<K, D>>;
export function groupingBy<T, K, D, A, M extends Map<K, D>>(
  keyOf: FunctionLike<T, K>,
  create: SupplierLike<M>,
  downstream: Collector<T, A, D>,
): Collector<T, unknown, M>;
export function groupingBy<T, K>(keyOf: FunctionLike<T, K>, ...rest: Rest<T, K>): Collector<T, unknown, Groups<K>> {
  return collector(grouping(keyOf, rest, () => new HashMap()));
}

export function groupingByConcurrent<T, K>(keyOf: FunctionLike<T, K>): Collector<T, unknown, ConcurrentMap<K, List<T>>>;
export function groupingByConcurrent<T, K, A, D>(
  keyOf: FunctionLike<T, K>,
  downstream: Collector<T, A, D>,
): Collector<T, unknown, ConcurrentMap<K, D>>;
export function groupingByConcurrent<T, K, A, D, M extends ConcurrentMap<K, D>>(
  keyOf: FunctionLike<T, K>,
  create: SupplierLike<M>,
  downstream: Collector<T, A, D>,
): Collector<T, unknown, M>;
export function groupingByConcurrent<T, K>(
  keyOf: FunctionLike<T, K>,
  ...rest: Rest<T, K>
): Collector<T, unknown, Groups<K>> {
  const traits = [Characteristics.CONCURRENT, Characteristics.UNORDERED];
  return collector({ ...grouping(keyOf, rest, () => new ConcurrentHashMap()), traits });
}

class Halves<D> extends AbstractSet<Entry<JavaBoolean, D>> {
  constructor(private readonly halves: D[]) {
    super();
  }

  override iterator(): Iterator<Entry<JavaBoolean, D>> {
    const entries = this.halves.map((half, index) => new SimpleImmutableEntry(JavaBoolean.valueOf(index === 1), half));
    return arrayIterator(entries, unsupported);
  }

  override size(): int {
    return 2;
  }
}

/** The map from false and true to the two halves. */
class Partition<D> extends AbstractMap<JavaBoolean, D> {
  protected static override readonly "~name": string = "java.util.stream.Collectors$Partition";

  constructor(readonly halves: D[]) {
    super();
  }

  override entrySet(): Set<Entry<JavaBoolean, D>> {
    return new Halves(this.halves);
  }
}

export function partitioningBy<T>(test: PredicateLike<T>): Collector<T, unknown, Map<JavaBoolean, List<T>>>;
export function partitioningBy<T, D, A>(
  test: PredicateLike<T>,
  downstream: Collector<T, A, D>,
): Collector<T, unknown, Map<JavaBoolean, D>>;
export function partitioningBy<T>(
  test: PredicateLike<T>,
  downstream: Downstream<T> = toList(),
): Collector<T, unknown, Groups<JavaBoolean>> {
  const { create, add, combine, finish } = partsOf(downstream);
  // The JVM comes to the half for true first.
  const both = (make: (index: int) => unknown): Partition<unknown> => new Partition([make(1), make(0)].reverse());
  return collector<T, Partition<unknown>, Groups<JavaBoolean>>({
    create: () => both(() => create()),
    add: ({ halves }, element) => add(halves[asFunction(test, "test")(element) ? 1 : 0], element),
    combine: (left, right) => both((index) => combine(left.halves[index], right.halves[index])),
    finish: finish && (({ halves }) => both((index) => finish(halves[index]))),
  });
}

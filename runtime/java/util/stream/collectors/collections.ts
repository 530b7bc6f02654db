import type { CharSequence } from "../../../lang/CharSequence";
import { nonNull } from "../../../lang/nonNull";
import { ArrayList } from "../../ArrayList";
import { type Collection, List } from "../../Collection";
import { textOf } from "../../collections/elements";
import type { SupplierLike } from "../../function/like";
import { HashSet } from "../../HashSet";
import { Set } from "../../Set";
import { Characteristics } from "../Characteristics";
import { type Collector, collector, type Pieces } from "../Collector";

function united<C extends Collection<unknown>>(left: C, right: C): C {
  left.addAllOf(right);
  return left;
}

function into<T, C extends Collection<T>>(create: SupplierLike<C>): Omit<Pieces<T, C, C>, "finish"> {
  return {
    create,
    add: (container, element) => container.addOne(element),
    combine: united,
  };
}

export function toCollection<T, C extends Collection<T>>(create: SupplierLike<C>): Collector<T, unknown, C> {
  return collector<T, C, C>(into(create));
}

export function toList<T>(): Collector<T, unknown, List<T>> {
  return toCollection<T, List<T>>(() => new ArrayList());
}

export function toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
  return collector<T, List<T>, List<T>>({ ...into<T, List<T>>(() => new ArrayList()), finish: List.copyOf });
}

/** Of two sets, the larger takes the other in. */
function intoSet<T>(): Omit<Pieces<T, Set<T>, Set<T>>, "finish"> {
  return {
    ...into<T, Set<T>>(() => new HashSet()),
    combine: (left, right) => (left.size() < right.size() ? united(right, left) : united(left, right)),
    traits: [Characteristics.UNORDERED],
  };
}

export function toSet<T>(): Collector<T, unknown, Set<T>> {
  return collector<T, Set<T>, Set<T>>(intoSet());
}

export function toUnmodifiableSet<T>(): Collector<T, unknown, Set<T>> {
  return collector<T, Set<T>, Set<T>>({ ...intoSet<T>(), finish: Set.copyOf });
}

export function joining(): Collector<CharSequence, unknown, string>;
export function joining(delimiter: CharSequence): Collector<CharSequence, unknown, string>;
export function joining(
  delimiter: CharSequence,
  prefix: CharSequence,
  suffix: CharSequence,
): Collector<CharSequence, unknown, string>;
export function joining(
  delimiter: CharSequence = "",
  prefix: CharSequence = "",
  suffix: CharSequence = "",
): Collector<CharSequence, unknown, string> {
  return collector<CharSequence, string[], string>({
    create: () => {
      [delimiter, prefix, suffix].forEach(nonNull);
      return [];
    },
    add: (texts, element) => texts.push(textOf(element)),
    combine: (left, right) => left.concat(right),
    finish: (texts) => textOf(prefix) + texts.join(textOf(delimiter)) + textOf(suffix),
  });
}

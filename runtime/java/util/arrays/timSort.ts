// Tim Peters's merge sort, which the Javadoc names. The engines' own sorts compare other pairs, and so give other
// results than the JVM for a comparator that breaks its contract, as many do.
import type { int } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";

type Compare<T> = (left: T, right: T) => int;

/** Fewer elements than this are sorted by insertion. */
const MIN_MERGE = 32;

/** A run that gives this many elements in a row is searched instead of walked. */
const MIN_GALLOP = 7;

/** Elements that are in order. */
interface Run<T> {
  readonly items: T[];
  start: int;
  length: int;
}

/** Sorts a range in place. Equal elements keep their order. */
export function timSort<T>(items: T[], compare: Compare<T>, from: int = 0, to: int = items.length): T[] {
  const shortest = minimumRun(to - from);
  const stack = new RunStack(items, compare);
  for (let start = from, end; start < to; start = end) {
    end = ascendingEnd(items, compare, start, to);
    for (; end < Math.min(start + shortest, to); end++) insert(items, compare, start, end);
    stack.push({ items, start, length: end - start });
  }
  stack.mergeAll();
  return items;
}

/** A length that divides the whole into a power of two of runs, or a few less. */
function minimumRun(count: int): int {
  return count < MIN_MERGE ? count : Math.ceil(count / 2 ** (Math.clz32(MIN_MERGE - 1) - Math.clz32(count)));
}

/** The end of the run that begins here. One that descends strictly is turned round. */
function ascendingEnd<T>(items: T[], compare: Compare<T>, start: int, limit: int): int {
  if (start + 1 === limit) return limit;
  const descends = compare(items[start + 1], items[start]) < 0;
  let end = start + 2;
  while (end < limit && compare(items[end], items[end - 1]) < 0 === descends) end++;
  if (descends) for (let i = start, j = end - 1; i < j; i++, j--) [items[i], items[j]] = [items[j], items[i]];
  return end;
}

/** Moves the element at `end` into the sorted ones before it. */
function insert<T>(items: T[], compare: Compare<T>, start: int, end: int): void {
  const element = items[end];
  let low = start;
  for (let high = end; low < high;) {
    const middle = (low + high) >>> 1;
    if (compare(element, items[middle]) < 0) high = middle;
    else low = middle + 1;
  }
  for (let i = end; i > low; i--) items[i] = items[i - 1];
  items[low] = element;
}

/** How many elements of a run precede a key. It searches from one end in doubling steps, and then by halves. */
function gallop<T>({ items, start, length }: Run<T>, fromEnd: boolean, precedes: (element: T) => boolean): int {
  const at = (distance: int): int => (fromEnd ? length - 1 - distance : distance);
  let near = -1;
  let far = 0;
  while (far < length && precedes(items[start + at(far)]) !== fromEnd) [near, far] = [far, 2 * far + 1];
  far = Math.min(far, length);
  let [low, high] = fromEnd ? [at(far) + 1, at(near)] : [near + 1, far];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (precedes(items[start + middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The runs that wait to be merged. Each is longer than the next two together, so merges stay balanced. */
class RunStack<T> {
  private readonly runs: Run<T>[] = [];
  private minGallop = MIN_GALLOP;

  constructor(
    private readonly items: T[],
    private readonly compare: Compare<T>,
  ) {}

  push(run: Run<T>): void {
    const { runs } = this;
    runs.push(run);
    while (runs.length > 1) {
      const [w, x, y, z] = [-4, -3, -2, -1].map((place) => runs.at(place)?.length ?? Infinity);
      if (x > y + z && (w === Infinity || w > x + y) && y > z) return;
      this.mergeTop();
    }
  }

  mergeAll(): void {
    while (this.runs.length > 1) this.mergeTop();
  }

  /** Merges the last run but one with the shorter of its neighbours. */
  private mergeTop(): void {
    const { runs, items } = this;
    const index = runs.length - (runs.length > 2 && runs.at(-3)!.length < runs.at(-1)!.length ? 3 : 2);
    const [left, right] = runs.splice(index, 2);
    runs.splice(index, 0, { items, start: left.start, length: left.length + right.length });
    // What is in its place already, at either end, takes no part.
    const settled = this.countBefore(left, items[right.start], false);
    left.start += settled;
    left.length -= settled;
    if (left.length === 0) return;
    right.length = this.countBelow(right, items[right.start - 1], true);
    if (right.length > 0) this.merge(left, right);
  }

  /** How many elements of a left run stay before a key from the right one: all that are not above it. */
  private countBefore(run: Run<T>, key: T, fromEnd: boolean): int {
    return gallop(run, fromEnd, (element) => !(this.compare(key, element) < 0));
  }

  /** How many elements of a right run go before a key from the left one. */
  private countBelow(run: Run<T>, key: T, fromEnd: boolean): int {
    return gallop(run, fromEnd, (element) => this.compare(key, element) > 0);
  }

  /** Copies the shorter run aside, and fills the space from that run's side. */
  private merge(first: Run<T>, second: Run<T>): void {
    const { items, compare } = this;
    const fromEnd = first.length > second.length;
    const [shorter, longer] = fromEnd ? [second, first] : [first, second];
    const spare = {
      items: items.slice(shorter.start, shorter.start + shorter.length),
      start: 0,
      length: shorter.length,
    };
    const [left, right] = fromEnd ? [longer, spare] : [spare, longer];
    let target = fromEnd ? second.start + second.length - 1 : first.start;

    const head = (run: Run<T>): T => run.items[fromEnd ? run.start + run.length - 1 : run.start];
    /** Says whether more is to be compared. The spare run's last element is known to come last. */
    const move = (run: Run<T>, count: int): boolean => {
      for (let i = 0; i < count; i++) {
        items[fromEnd ? target-- : target++] = head(run);
        run.length--;
        if (!fromEnd) run.start++;
      }
      return spare.length > 1 && longer.length > 0;
    };
    const walk = (): boolean => {
      for (let streak = 0, last; streak < this.minGallop; streak++) {
        const run = compare(head(right), head(left)) < 0 ? longer : spare;
        if (run !== last) streak = 0;
        if (!move((last = run), 1)) return false;
      }
      return true;
    };
    const search = (): boolean => {
      const leading = (run: Run<T>, count: int): int => (fromEnd ? run.length - count : count);
      for (let pays = true; pays; this.minGallop--) {
        const lefts = leading(left, this.countBefore(left, head(right), fromEnd));
        if (!move(left, lefts) || !move(right, 1)) return false;
        const rights = leading(right, this.countBelow(right, head(left), fromEnd));
        if (!move(right, rights) || !move(left, 1)) return false;
        pays = lefts >= MIN_GALLOP || rights >= MIN_GALLOP;
      }
      return true;
    };

    if (move(longer, 1)) while (walk() && search()) this.minGallop = Math.max(this.minGallop, 0) + 2;
    this.minGallop = Math.max(this.minGallop, 1);
    if (spare.length === 0) throw new IllegalArgumentException("Comparison method violates its general contract!");
    move(longer, longer.length);
    move(spare, spare.length);
  }
}

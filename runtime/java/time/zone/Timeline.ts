import { namesOf, offsetIn } from "./intlOffsets";

/** A change of offset. All three are in seconds. */
export interface Change {
  readonly time: number;
  readonly before: number;
  readonly after: number;
}

/** Six days. No zone has left an offset and come back to it sooner, so samples this far apart miss no change. */
const STEP = 2 ** 19;
/** The stretch of time that is searched at once. */
const PAGE = 16 * STEP;

interface Page {
  /** The offset in the second before the page. */
  readonly offset: number;
  readonly changes: readonly Change[];
}

/** A region's offsets. `Intl` tells one at a time, slowly, so the changes are found by bisection and kept. */
export class Timeline {
  private readonly pages = new Map<number, Page>();
  private readonly nameAt: (time: number) => string;

  constructor(id: string) {
    this.nameAt = namesOf(id, "longOffset");
  }

  offsetAt(time: number): number {
    const { offset, changes } = this.page(Math.floor(time / PAGE));
    for (let i = changes.length - 1; i >= 0; i--) if (changes[i].time <= time) return changes[i].after;
    return offset;
  }

  /** The first change after `from`, and not after `to`. */
  first(from: number, to: number): Change | undefined {
    for (let index = Math.floor(from / PAGE); index * PAGE <= to; index++)
      for (const change of this.page(index).changes)
        if (change.time > from) return change.time <= to ? change : undefined;
    return undefined;
  }

  /** The last change after `from`, and not after `to`. */
  last(from: number, to: number): Change | undefined {
    for (let index = Math.floor(to / PAGE); (index + 1) * PAGE > from; index--) {
      const change = this.page(index).changes.findLast(({ time }) => time <= to);
      if (change) return change.time > from ? change : undefined;
    }
    return undefined;
  }

  private page(index: number): Page {
    let page = this.pages.get(index | 0);
    if (!page) this.pages.set(index | 0, (page = this.search(index * PAGE - 1)));
    return page;
  }

  private search(start: number): Page {
    const changes: Change[] = [];
    const ask = (time: number): number => offsetIn(this.nameAt(time));
    const bisect = (low: number, before: number, high: number, after: number): void => {
      if (before === after) return;
      if (high - low === 1) return void changes.push({ time: high, before, after });
      const middle = (low + high) / 2;
      const between = ask(middle);
      bisect(low, before, middle, between);
      bisect(middle, between, high, after);
    };
    const samples = Array.from({ length: PAGE / STEP + 1 }, (_, i) => ask(start + i * STEP));
    for (let i = 1; i < samples.length; i++)
      bisect(start + (i - 1) * STEP, samples[i - 1], start + i * STEP, samples[i]);
    return { offset: samples[0], changes };
  }
}

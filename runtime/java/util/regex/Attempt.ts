import { Machine } from "./engine/Machine";
import { type Extent, type Scope, scopeOf } from "./engine/Scope";
import type { Translation } from "./engine/Translation";
import type { Regex } from "./Regex";

/**
 * One search, and its result. JavaScript's engine makes it if there is a translation. It tells neither where groups lie
 * nor whether it saw the end, so ours repeats the search when one of those is asked for.
 */
export class Attempt {
  /** -1 if nothing was found. */
  readonly start: number;
  readonly end: number;
  private readonly texts: RegExpExecArray | null = null;
  private machine: Machine | undefined = undefined;

  constructor(
    readonly regex: Regex,
    readonly scope: Scope,
    private readonly origin: number,
    private readonly extent: Extent,
    private readonly previousEnd: number = origin,
    translation?: Translation,
  ) {
    if (translation) {
      this.texts = translation.exec(scope.text, origin, extent);
      this.start = this.texts ? this.texts.index : -1;
      this.end = this.texts ? this.start + this.texts[0].length : -1;
    } else {
      this.start = this.details.registers[0];
      this.end = this.details.registers[1];
    }
  }

  get isFound(): boolean {
    return this.start >= 0;
  }

  get details(): Machine {
    if (!this.machine) {
      this.machine = new Machine(this.regex.program, this.scope, this.extent, this.previousEnd);
      this.machine.search(this.origin);
    }
    return this.machine;
  }

  startOf(group: number): number {
    return group === 0 ? this.start : this.details.registers[2 * group];
  }

  endOf(group: number): number {
    return group === 0 ? this.end : this.details.registers[2 * group + 1];
  }

  textOf(group: number): string | null {
    if (this.texts) return this.texts[group] ?? null;
    return this.startOf(group) < 0 ? null : this.scope.text.slice(this.startOf(group), this.endOf(group));
  }
}

export function matchesWhole(regex: Regex, text: string): boolean {
  return new Attempt(regex, scopeOf(text), 0, "whole", 0, regex.translationFor(text)).isFound;
}

/** Gives a function that returns the matches one by one, as repeated calls of `Matcher.find` do, and then nothing. */
export function finder(regex: Regex, text: string): () => Attempt | undefined {
  const scope = scopeOf(text);
  const translation = regex.translationFor(text);
  let origin = 0;
  let previousEnd = 0;
  return () => {
    if (origin > text.length) return undefined;
    const match = new Attempt(regex, scope, origin, "anywhere", previousEnd, translation);
    previousEnd = match.end;
    origin = match.isFound ? Math.max(match.end, match.start + 1) : Infinity;
    return match.isFound ? match : undefined;
  };
}

/** The parts between matches: at most `limit` if it is positive, and without trailing empty ones if it is 0. */
export function splitAround(regex: Regex, text: string, limit: number, keepsMatches = false): string[] {
  const find = finder(regex, text);
  const parts: string[] = [];
  let start = 0;
  for (let match; parts.length !== (limit - 1) * (keepsMatches ? 2 : 1) && (match = find()); start = match.end) {
    if (match.end > 0) parts.push(text.slice(start, match.start));
    if (match.end > 0 && keepsMatches) parts.push(text.slice(match.start, match.end));
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === "") parts.pop();
  return parts;
}

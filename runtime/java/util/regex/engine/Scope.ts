/** The text that is searched, the region of it, and how the region's ends behave. */
export interface Scope {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  /** Whether lookarounds and word boundaries see past the region. */
  readonly isTransparent: boolean;
  /** Whether `^` and `$` match at the region's ends. */
  readonly isAnchoring: boolean;
}

export function scopeOf(text: string, from = 0, to = text.length): Scope {
  return { text, from, to, isTransparent: false, isAnchoring: true };
}

/** Where a match may lie: anywhere from the start on, right at the start, or from the start to the region's end. */
export type Extent = "anywhere" | "prefix" | "whole";

/** What the tests of a running match read, and what they note. */
export interface Progress extends Scope {
  readonly previousEnd: number;
  /** The start and end of each group, then the matcher's own variables. */
  readonly registers: number[];
  /** Whether the end of the input was looked at. */
  hitEnd: boolean;
  /** Whether more input could undo the match. */
  requireEnd: boolean;
}

/** Gives the position after what it matches at `at`, or -1. */
export type Test = (progress: Progress, at: number) => number;

export function codePointBefore(text: string, at: number): number {
  const unit = text.charCodeAt(at - 1);
  const pair = unit >= 0xdc00 && at >= 2 ? text.codePointAt(at - 2)! : 0;
  return pair > 0xffff ? pair : unit;
}

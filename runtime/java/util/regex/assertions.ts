const otherLineEnd = "[\\r\\x85\\u2028\\u2029]";
const beforeFinalLineEnd = `(?=(?:\\r\\n|(?<!\\r)\\n|${otherLineEnd})?$)`;
const word = "[\\p{L}\\p{Nd}_]";

/** What `.` matches without `(?s)`. Java has one more line terminator than JavaScript, U+0085. */
export const notLineEnd = "[^\\n\\r\\x85\\u2028\\u2029]";

/** `\R`, which can give back the LF of a CR LF unless it is quantified. */
export function lineBreak(isQuantified: boolean): string {
  return `(?:\\r\\n|${isQuantified ? "(?!\\r\\n)" : ""}[\\n-\\r\\x85\\u2028\\u2029])`;
}

/** Java's zero-width tokens, for an expression without JavaScript's `m` flag. */
export const assertions: Readonly<Record<string, string>> = {
  "^": "^",
  $: beforeFinalLineEnd,
  "\\A": "^",
  "\\Z": beforeFinalLineEnd,
  "\\z": "$",
  "\\b": `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`,
  "\\B": `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
};

/** Those that `(?m)` changes. No line starts at the end of the input, or between CR and LF. */
export const multilineAssertions: Readonly<Record<string, string>> = {
  "^": `(?<=^|\\n|${otherLineEnd})(?!$|(?<=\\r)\\n)`,
  $: `(?=$|(?<!\\r)\\n|${otherLineEnd})`,
};

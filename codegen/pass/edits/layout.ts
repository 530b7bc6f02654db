/** The line break that a text uses first. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** What goes between an inserted statement and the one at `offset`: a new line if that starts one, else a space. */
export function separatorBefore(text: string, offset: number): string {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const startsLine = start === 0 || text[start - 1] === "\n" || text[start - 1] === "\r";
  return startsLine ? lineBreakOf(text) + text.slice(start, offset) : " ";
}

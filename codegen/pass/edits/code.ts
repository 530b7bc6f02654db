/** A stretch of the input, kept as it is. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * Output text, composed in memory from kept stretches of the input and new text. Rewrites nest
 * freely this way, and each kept stretch knows where it came from.
 */
export type Code = string | Span | readonly Code[];

export function isSpan(code: Code | undefined): code is Span {
  return typeof code === "object" && !Array.isArray(code);
}

/** Joins code. Neighbouring stretches merge, so what was taken apart for nothing is one stretch again. */
export function join(...parts: Code[]): Code {
  return joinAll(parts);
}

export function joinAll(parts: readonly Code[]): Code {
  const joined: Code[] = [];
  for (const part of parts) {
    if (part === "" || (isSpan(part) && part.start === part.end)) continue;
    const last = joined[joined.length - 1];
    if (isSpan(part) && isSpan(last) && last.end === part.start)
      joined[joined.length - 1] = { start: last.start, end: part.end };
    else joined.push(part);
  }
  return joined.length === 1 ? joined[0] : joined;
}

/** The text of `whole`, with some of its parts, given in order, replaced. */
export function splice(whole: Span, replacements: readonly (readonly [Span, Code])[]): Code {
  const parts: Code[] = [];
  let copied = whole.start;
  for (const [{ start, end }, code] of replacements) {
    parts.push({ start: copied, end: start }, code);
    copied = end;
  }
  parts.push({ start: copied, end: whole.end });
  return joinAll(parts);
}

/** The piece that `code` starts with, or `known` if it starts with that, which saves going down through it. */
export function firstPiece(code: Code, known?: Code): Code | undefined {
  let first: Code | undefined = code;
  while (Array.isArray(first) && first !== known) first = (first as readonly Code[])[0];
  return first;
}

export function firstCharacter(code: Code, source: string): string | undefined {
  const first = firstPiece(code);
  return isSpan(first) ? source[first.start] : (first as string | undefined)?.[0];
}

/** The pieces in order. A loop, because a long chain of operators nests deeper than the stack allows. */
export function flatten(code: Code): (string | Span)[] {
  const pieces: (string | Span)[] = [];
  const pending = [code];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string" || isSpan(next)) pieces.push(next);
    else for (let index = next.length - 1; index >= 0; index--) pending.push(next[index]);
  }
  return pieces;
}

/** Edits stretches of the input that `code` keeps. The edits come in order. */
export function replaceKept(code: Code, edits: readonly (readonly [Span, Code])[]): Code {
  let next = 0;
  return flatten(code).map((piece) => {
    const first = next;
    while (
      isSpan(piece) &&
      next < edits.length &&
      edits[next][0].start >= piece.start &&
      edits[next][0].end <= piece.end
    )
      next++;
    return next === first ? piece : splice(piece as Span, edits.slice(first, next));
  });
}

/** Inserts text at an offset of the input that `code` keeps. */
export function insertAt(code: Code, offset: number, text: string): Code {
  return replaceKept(code, [[{ start: offset, end: offset }, text]]);
}

/** Whether code is just the stretch `span` of the input. */
export function isSame(code: Code, span: Span): boolean {
  return isSpan(code) && code.start === span.start && code.end === span.end;
}

/** The text of code, without the care for comments and spacing that a whole file gets. */
export function textOf(code: Code, source: string): string {
  return flatten(code)
    .map((piece) => (isSpan(piece) ? source.slice(piece.start, piece.end) : piece))
    .join("");
}

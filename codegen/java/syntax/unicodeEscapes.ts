import { SyntaxProblem } from "./syntaxProblem";

export interface Unescaped {
  readonly text: string;
  /** Leads from an offset in `text` back to the source. */
  readonly sourceOffset: (offset: number) => number;
}

/** JLS 3.3: `\uXXXX` is translated before anything else, also in comments and literals. */
export function translateUnicodeEscapes(source: string): Unescaped {
  if (!source.includes("\\u")) return { text: source, sourceOffset: (offset) => offset };
  const places: number[] = [];
  const shifts: number[] = [];
  let shift = 0;
  const text = source.replace(/\\\\|\\u+([\da-fA-F]{4})?/g, (escape, digits: string | undefined, start: number) => {
    if (escape === "\\\\") return escape;
    if (!digits) {
      const span = { start, end: start + escape.length };
      throw new SyntaxProblem("syntax error: `\\u` needs four hexadecimal digits", span, "Double the backslash.");
    }
    places.push(start - shift);
    shifts.push((shift += escape.length - 1));
    return String.fromCharCode(parseInt(digits, 16));
  });
  return {
    text,
    sourceOffset(offset) {
      let [low, high] = [0, places.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (places[middle] < offset) low = middle + 1;
        else high = middle;
      }
      return low === 0 ? offset : offset + shifts[low - 1];
    },
  };
}

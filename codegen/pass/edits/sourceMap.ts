import { basename } from "node:path";
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceMap } from "../api";
import type { Rendered } from "./render";
import { lastAtOrBefore } from "./textEdit";

/** The offset in the input that an offset in the output comes from. New text belongs to the kept text after it. */
export function inputOffset({ placements }: Rendered, offset: number): number {
  const index = lastAtOrBefore(
    placements.map(({ at }) => at),
    offset,
  );
  const { start = 0, end = 0, at = 0 } = placements[index] ?? {};
  return offset - at < end - start ? start + offset - at : (placements[index + 1]?.start ?? end);
}

/**
 * Maps every token of the output. `originalOffset` leads from the text that was lowered
 * to `source`, where the two differ.
 */
export function buildSourceMap(
  path: string,
  source: string,
  { text, placements }: Rendered,
  originalOffset: (offset: number) => number,
): SourceMap {
  const sourceLines = lineStarts(source);
  const outputLines = lineStarts(text);
  const lines: SourceMapSegment[][] = outputLines.map(() => []);
  let line = 0;
  let index = 0;
  for (const { index: offset } of text.matchAll(/[\w$]+|\S/g)) {
    while (outputLines[line + 1] <= offset) line++;
    while (
      index < placements.length - 1 &&
      offset >= placements[index].at + placements[index].end - placements[index].start
    )
      index++;
    const { start, end, at } = placements[index];
    const original = originalOffset(Math.min(end, start + Math.max(0, offset - at)));
    const sourceLine = lastAtOrBefore(sourceLines, original);
    lines[line].push([offset - outputLines[line], 0, sourceLine, original - sourceLines[sourceLine]]);
  }
  const file = basename(path);
  return { version: 3, file, sources: [file], sourcesContent: [source], names: [], mappings: encode(lines) };
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (found) => found.index + found[0].length)];
}

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { ts } from "ts-morph";
import type { LoweredFile } from "../pass/api";

const TOKEN = /[\w$]+|\S/y;
const LAST_TOKEN = /[\w$]+$|\S$/;

/** Leads from places in a file's lowered text back to its source. */
export class SourcePlaces {
  private readonly source: ts.SourceMapSource;
  private readonly code: ts.SourceMapSource;
  private map?: TraceMap;

  constructor(private readonly file: LoweredFile) {
    this.source = ts.createSourceMapSource(file.path, file.source);
    this.code = ts.createSourceMapSource(file.path, file.code);
  }

  spanOf(start: number, end: number): { start: number; end: number } {
    const { code, source } = this.file;
    if (code === source) return { start, end };
    const from = this.offsetOf(start);
    const lastToken = LAST_TOKEN.exec(code.slice(Math.max(start, end - 200), end))?.[0] ?? "";
    const last = this.offsetOf(end - lastToken.length);
    // New text leads to the kept text after it, which is no part of the span.
    const to = source.startsWith(lastToken, last)
      ? last + lastToken.length
      : from + source.slice(from, last).trimEnd().length;
    TOKEN.lastIndex = from;
    return { start: from, end: to > from ? to : from + (TOKEN.exec(source)?.[0].length ?? 0) };
  }

  private offsetOf(offset: number): number {
    const { line, character } = this.code.getLineAndCharacterOfPosition(offset);
    this.map ??= new TraceMap(this.file.map);
    const found = originalPositionFor(this.map, { line: line + 1, column: character });
    return found.line === null ? 0 : ts.getPositionOfLineAndCharacter(this.source, found.line - 1, found.column);
  }
}

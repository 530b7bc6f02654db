import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { basename } from "node:path";
import type { LoweredFile, SourceMap } from "../pass/api";
import { lastAtOrBefore } from "../pass/edits/textEdit";
import type { PrintedModule } from "./print/index";
import type { Mark } from "./print/output";
import type { CompilationUnit, Node } from "./syntax/tree";
import { walk } from "./syntax/walk";
import { lineStartsOf } from "./translate/scope";

/** The way from a module before and after lowering back to the Java. Lines and columns count from 0. */
export class Origins {
  private offsets: number[] | undefined;
  private segments: SourceMapSegment[][] | undefined;

  constructor(
    private readonly unit: CompilationUnit,
    private readonly printed: PrintedModule,
    private readonly lowered: LoweredFile,
  ) {}

  private get mappings(): SourceMapSegment[][] {
    return (this.segments ??= decode(this.lowered.map.mappings));
  }

  beforeLowering(line: number, column: number): Mark | undefined {
    const { marks } = this.printed;
    const offset = lineStartsOf(this.printed)[line] + column;
    this.offsets ??= marks.map((mark) => mark.offset);
    return offset >= this.offsets[0] ? marks[lastAtOrBefore(this.offsets, offset)] : undefined;
  }

  afterLowering(line: number, column: number): Mark | undefined {
    const earlier = [...this.mappings.slice(0, line), (this.mappings[line] ?? []).filter(([start]) => start <= column)];
    const [, , sourceLine = 0, sourceColumn = 0] = earlier.findLast(({ length }) => length > 0)?.at(-1) ?? [];
    return this.beforeLowering(sourceLine, sourceColumn);
  }

  /** The innermost node of the Java that a mark stands in. */
  nodeAt(mark: Mark | undefined): { node: Node; start: number } {
    const { unit = this.unit, at = 0 } = mark ?? {};
    let node: Node = unit;
    walk(unit, (one) => {
      const isAround = one.start <= at && at < one.end;
      if (isAround) node = one;
      return isAround;
    });
    return { node, start: at };
  }

  /** Leads from the lowered code to the Java files, which it names by their absolute paths. */
  sourceMap(): SourceMap {
    const units = [this.unit];
    const toJava = ([column, , line = 0, sourceColumn = 0]: SourceMapSegment): SourceMapSegment[] => {
      const mark = this.beforeLowering(line, sourceColumn);
      if (!mark) return [];
      if (!units.includes(mark.unit)) units.push(mark.unit);
      const starts = lineStartsOf(mark.unit);
      const javaLine = lastAtOrBefore(starts, mark.at);
      return [[column, units.indexOf(mark.unit), javaLine, mark.at - starts[javaLine]]];
    };
    const mappings = encode(this.mappings.map((line) => line.flatMap(toJava)));
    const [sources, sourcesContent] = [units.map(({ source }) => source.path), units.map(({ source }) => source.text)];
    return { version: 3, file: basename(this.lowered.path), sources, sourcesContent, names: [], mappings };
  }
}

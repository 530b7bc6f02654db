import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { basename } from "node:path";
import { type Diagnostic, locate } from "../../diagnostic";
import { lastAtOrBefore } from "../../pass/edits/textEdit";
import type { LoweredFile, SourceMap } from "../../pass/api";
import { memoize } from "./memoize";
import type { JavaFile } from "./syntax/file";
import type { JavaNode } from "./syntax/node";
import type { TranslatedModule } from "./translate";

function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

const javaLines = memoize((file: JavaFile) => lineStartsOf(file.source));

/** The way from a module before and after lowering back to the Java. Lines and columns count from 0. */
export class Origins {
  private readonly lineStarts: number[];
  private segments: SourceMapSegment[][] | undefined;

  constructor(
    private readonly module: TranslatedModule,
    private readonly lowered: LoweredFile,
  ) {
    this.lineStarts = lineStartsOf(module.text);
  }

  private get mappings(): SourceMapSegment[][] {
    return (this.segments ??= decode(this.lowered.map.mappings));
  }

  beforeLowering(line: number, column: number): JavaNode | undefined {
    return this.module.originOf(this.lineStarts[line] + column);
  }

  afterLowering(line: number, column: number): JavaNode | undefined {
    const earlier = [...this.mappings.slice(0, line), (this.mappings[line] ?? []).filter(([start]) => start <= column)];
    const [, , sourceLine = 0, sourceColumn = 0] = earlier.findLast(({ length }) => length > 0)?.at(-1) ?? [];
    return this.beforeLowering(sourceLine, sourceColumn);
  }

  /** The diagnostic, placed at a node of the Java. */
  place(
    diagnostic: Pick<Diagnostic, "severity" | "code" | "message" | "remedy">,
    node: JavaNode | undefined,
  ): Diagnostic {
    const file = node?.file ?? this.module.file;
    const [start, end] = [node?.start ?? 0, node?.end ?? 0].map((offset) => file.sourceOffset(offset));
    return locate(file.path, file.source, [{ ...diagnostic, start, end }])[0];
  }

  /** Leads from the lowered code to the Java files, which it names by their absolute paths. */
  sourceMap(): SourceMap {
    const files = [this.module.file];
    const toJava = ([column, , line = 0, sourceColumn = 0]: SourceMapSegment): SourceMapSegment[] => {
      const node = this.beforeLowering(line, sourceColumn);
      if (!node) return [];
      if (!files.includes(node.file)) files.push(node.file);
      const [offset, starts] = [node.file.sourceOffset(node.start), javaLines(node.file)];
      const javaLine = lastAtOrBefore(starts, offset);
      return [[column, files.indexOf(node.file), javaLine, offset - starts[javaLine]]];
    };
    const mappings = encode(this.mappings.map((line) => line.flatMap(toJava)));
    const [sources, sourcesContent] = [files.map(({ path }) => path), files.map(({ source }) => source)];
    return { version: 3, file: basename(this.module.path), sources, sourcesContent, names: [], mappings };
  }
}

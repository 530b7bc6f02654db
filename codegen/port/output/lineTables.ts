import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import type { OutputFile } from "../../files/writeFiles";
import type { ConvertedFile } from "../../java/index";
import { STATE_FOLDER } from "./manifest";

/** What leads a failing test back to the Java, with a line for each module. test/junit/javaLines.ts reads it. */
export function lineTables(files: readonly ConvertedFile[], javaPathOf: (path: string) => string): OutputFile {
  const rows = files.map(({ path, code, map }) => {
    const runs: [line: number, source: number, distance: number][] = [];
    let lastLine = 0;
    eachMapping(
      new TraceMap({ ...map, version: 3, names: [], sources: map.sources.map((_, index) => `${index}`) }),
      (mapping) => {
        if (mapping.source === null || mapping.generatedLine === lastLine) return;
        lastLine = mapping.generatedLine;
        const [source, distance] = [Number(mapping.source), mapping.originalLine - lastLine];
        if (runs.at(-1)?.[1] !== source || runs.at(-1)?.[2] !== distance) runs.push([lastLine, source, distance]);
      },
    );
    return `${JSON.stringify(path)}: ${JSON.stringify([code.split("\n").length, map.sources.map(javaPathOf), runs])}`;
  });
  return { path: `${STATE_FOLDER}/lines.json`, content: `{\n${rows.sort().join(",\n")}\n}\n` };
}

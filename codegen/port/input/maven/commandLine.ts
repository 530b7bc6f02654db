import { dirname, join } from "node:path";
import { kindOf } from "../../../files/findFiles";
import { readSourceText } from "../../../files/readSource";
import { splitArguments } from "../javaSettings";

/** What `.mvn/maven.config` adds to every `mvn` command. */
export interface CommandLine {
  /** The folder that holds `.mvn`, or else the one that the search began in. */
  readonly topFolder: string;
  readonly file?: string;
  readonly properties: ReadonlyMap<string, string>;
  /** As written, so `!a` turns `a` off. */
  readonly profiles: readonly string[];
  /** The options that choose other modules, files or settings. */
  readonly otherOptions: readonly string[];
}

export function readCommandLine(start: string): CommandLine {
  let top = start;
  while (!kindOf(join(top, ".mvn")) && dirname(top) !== top) top = dirname(top);
  const topFolder = kindOf(join(top, ".mvn")) ? top : start;
  const file = join(topFolder, ".mvn/maven.config");
  const words = kindOf(file) === "file" ? splitArguments(readSourceText(file).replace(/^\s*#.*/gm, "")) : [];
  const valuesOf = (short: string, long: string): string[] =>
    words.flatMap((word, index) => {
      if (word === short || word === long) return words[index + 1] ?? [];
      const prefix = [short, `${long}=`].find((one) => word.startsWith(one));
      return prefix ? word.slice(prefix.length) : [];
    });
  const definitions = valuesOf("-D", "--define").map((definition): [string, string] => {
    const [, name, value = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(definition)!;
    return [name, value];
  });
  return {
    topFolder,
    file,
    properties: new Map(definitions),
    profiles: valuesOf("-P", "--activate-profiles").flatMap((list) => list.split(",")),
    otherOptions: words.filter((word) => /^(-(pl|f|s|N)|--(projects|file|settings|non-recursive))(=|$)/.test(word)),
  };
}

// The modules from which users import a package's classes.
import { posix } from "node:path";
import type { OutputFile } from "../../files/writeFiles";
import type { Conversion } from "../../java/index";
import type { ClassSymbol } from "../../java/types/index";

type ConvertedClass = Conversion["classes"][number];

/** How the module at `from` imports the one at `to`. */
export function specifierOf(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to.replace(/\.ts$/, ""));
  return path.startsWith("../") ? path : `./${path}`;
}

/**
 * An index of all the public classes, and one for each Java package. No Java class has a hyphen in its name.
 * Each index first loads the modules in `loaded`.
 */
export function indexModules(
  folder: string,
  classes: readonly ConvertedClass[],
  loaded: readonly string[],
): OutputFile[] {
  const isVisible = (symbol: ClassSymbol | undefined): boolean =>
    !symbol || ((symbol.isPublic || symbol.isProtected) && !symbol.isLocal && isVisible(symbol.outer));
  const visible = classes.filter(({ symbol }) => isVisible(symbol));
  const packages = new Set(visible.map(({ symbol }) => symbol.packageName).filter(Boolean));
  return [
    indexModule(`${folder}/package-index.ts`, visible, loaded),
    ...[...packages].map((name) =>
      indexModule(
        `${folder}/${name.replaceAll(".", "/")}/package-index.ts`,
        visible.filter(({ symbol }) => symbol.packageName === name),
        loaded,
      ),
    ),
  ];
}

/** A name that several classes have stays with a top-level class if there is just one, and is left out if not. */
function indexModule(path: string, classes: readonly ConvertedClass[], loaded: readonly string[]): OutputFile {
  const exportOf = ({ exportName, isValue, path: module }: ConvertedClass, name = exportName): string => {
    const alias = name === exportName ? "" : ` as ${name}`;
    return `export ${isValue ? "" : "type "}{ ${exportName}${alias} } from "${specifierOf(path, module)}";\n`;
  };
  const byName = new Map<string, ConvertedClass[]>();
  for (const one of classes) byName.set(one.symbol.name, [...(byName.get(one.symbol.name) ?? []), one]);
  const lines = [...byName]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, namesakes]) => {
      const top = namesakes.filter(({ symbol }) => !symbol.outer);
      const holder = namesakes.length === 1 ? namesakes[0] : top.length === 1 ? top[0] : undefined;
      const members = namesakes.filter((one) => one !== holder && one.symbol.outer);
      const longName = ({ symbol }: ConvertedClass): string => symbol.binaryName.replace(/.*\./, "");
      const packages = top.map(({ symbol }) => symbol.packageName).join(", ");
      return [
        ...(holder
          ? [exportOf(holder, name)]
          : top.length > 1
            ? [`// Import ${name} from its package: ${packages}.\n`]
            : []),
        ...members
          .filter((one) => members.every((other) => other === one || longName(other) !== longName(one)))
          .map((one) => exportOf(one, longName(one))),
      ];
    });
  const imports = loaded.map((module) => `import "${specifierOf(path, module)}";\n`).join("");
  return {
    path,
    content: imports + (lines.some((line) => line.startsWith("export")) ? lines.join("") : "export {};\n"),
  };
}

// The modules that a package has besides its converted classes.
import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import type { SourceTree } from "../../files/sourceTree";
import type { OutputFile } from "../../files/writeFiles";
import type { Conversion } from "../../java/index";
import type { ClassSymbol } from "../../java/types/index";

export const RESOURCES_MODULE = "src/package-resources.ts";

type ConvertedClass = Conversion["classes"][number];

/** How the module at `from` imports the one at `to`. */
export function specifierOf(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to.replace(/\.ts$/, ""));
  return path.startsWith("../") ? path : `./${path}`;
}

/** An index of all the public classes, and one for each Java package. No Java class has a hyphen in its name. */
export function indexModules(classes: readonly ConvertedClass[]): OutputFile[] {
  const isVisible = (symbol: ClassSymbol | undefined): boolean =>
    !symbol || ((symbol.isPublic || symbol.isProtected) && !symbol.isLocal && isVisible(symbol.outer));
  const visible = classes.filter(({ symbol }) => isVisible(symbol));
  const packages = new Set(visible.map(({ symbol }) => symbol.packageName).filter(Boolean));
  return [
    indexModule("src/package-index.ts", visible),
    ...[...packages].map((name) =>
      indexModule(
        `src/${name.replaceAll(".", "/")}/package-index.ts`,
        visible.filter(({ symbol }) => symbol.packageName === name),
      ),
    ),
  ];
}

/** A name that several classes have stays with a top-level class if there is just one, and is left out if not. */
function indexModule(path: string, classes: readonly ConvertedClass[]): OutputFile {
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
  return { path, content: lines.some((line) => line.startsWith("export")) ? lines.join("") : "export {};\n" };
}

/** The resources as code, so that they reach browsers too. Text keeps its lines, so that a change is a small diff. */
export function resourcesModule(trees: readonly SourceTree[]): OutputFile {
  const entries = trees.flatMap((tree) =>
    tree.paths.map((path) => {
      const bytes = tree.read(path);
      const isText = isUtf8(bytes) && !bytes.includes(0);
      const lines = isText ? bytes.toString().split("\n") : bytes.toString("base64").match(/.{1,100}/g)!;
      const items = lines.map((line) => `    ${JSON.stringify(line)},\n`).join("");
      return `  [${JSON.stringify(path)}, () => ${isText ? "text" : "binary"}([\n${items}  ])],\n`;
    }),
  );
  const content = `import { addResources } from "javashim";

const text = (lines: string[]): string => lines.join("\\n");
const binary = (base64: string[]): Uint8Array => Uint8Array.from(atob(base64.join("")), (byte) => byte.charCodeAt(0));

const RESOURCES = new Map<string, () => string | Uint8Array>([
${entries.join("")}]);

addResources((path) => RESOURCES.get(path)?.());
`;
  return { path: RESOURCES_MODULE, content };
}

// A service's provider may lie in the tests or in another module, where the code that asks for it cannot import it.
import type { OutputFile } from "../../files/writeFiles";
import type { Conversion } from "../../java/index";
import type { ClassSymbol } from "../../java/types/index";
import { specifierOf } from "./modules";

/** The module that registers such classes of one folder, if it has any. */
export function providersModule(folder: string, { namedApart, classes, spelling }: Conversion): OutputFile | undefined {
  const path = `${folder}/package-providers.ts`;
  const imports: string[] = [];
  const valueOf = (wanted: ClassSymbol): string | undefined => {
    const found = classes.find((one) => one.symbol === wanted && one.path.startsWith(`${folder}/`));
    if (!found) return undefined;
    const local = `${found.exportName}${imports.length}`;
    imports.push(`import { ${found.exportName} as ${local} } from "${specifierOf(path, found.path)}";\n`);
    return local;
  };
  const calls = namedApart.flatMap(({ symbol, maker, service }) => {
    const type = valueOf(symbol);
    if (!type) return [];
    let entry = maker ? type : `{ type: ${type} }`;
    if (maker && !maker.isConstructor) {
      const result = maker.result.kind === "class" ? valueOf(maker.result.symbol) : undefined;
      entry = `{ type: ${type}, create: () => ${spelling.call(maker, type, [])}, result: ${result ? `${result}.class` : null} }`;
    }
    return [`addClasses([${entry}]${service ? `, ${JSON.stringify(service)}` : ""});\n`];
  });
  if (calls.length === 0) return undefined;
  return { path, content: `import { addClasses } from "javashim";\n${imports.join("")}\n${calls.join("")}` };
}

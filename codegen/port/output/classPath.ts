// The modules that stand in for Java's class path, and the indexes that load them.
import type { OutputFile } from "../../files/writeFiles";
import type { Conversion } from "../../java/index";
import { hasTests } from "../input/project";
import { dependenciesOf, type Layout, type NpmPackage, packagesUsedBy, pathIn } from "./layout";
import { indexModules, specifierOf } from "./modules";
import { providersModule } from "./providers";
import { resourceModules, RESOURCES_MODULE } from "./resources";

/** Each test file loads this first. */
export const TEST_CLASS_PATH = "test/class-path.ts";

/** What a package has besides its converted classes. Imports of other packages are relative still. */
export function supportModules(layout: Layout, own: NpmPackage, conversion: Conversion): OutputFile[] {
  const [folder, resources] = [pathIn(own, "src"), pathIn(own, RESOURCES_MODULE)];
  const published = conversion.classes.filter(
    ({ path, origin }) => path.startsWith(`${folder}/`) && origin !== "sourcePath",
  );
  // A class of another package may be the one that asks for this package's resources.
  const isShared = layout.sharedRuntime !== undefined && own.module.main.resources.paths.length > 0;
  const hidden = resourcesOf(dependenciesOf(layout, own, "main")).map((module) => specifierOf(resources, module));
  const providers = providersOf(packagesUsedBy(layout, own, "main"), conversion);
  return [
    ...indexModules(folder, published, [...(isShared ? [resources] : []), ...providers.map(({ path }) => path)]),
    ...providersOf([own], conversion),
    ...resourceModules(resources, own.module.main.resources, hidden),
    ...(hasTests(own.module) ? testClassPath(layout, own, conversion) : []),
  ];
}

function testClassPath(layout: Layout, own: NpmPackage, conversion: Conversion): OutputFile[] {
  const [path, used] = [pathIn(own, TEST_CLASS_PATH), packagesUsedBy(layout, own, "test")];
  const ofTests = providersOf([own], conversion, "test");
  const modules = [...resourcesOf(used), ...[...ofTests, ...providersOf(used, conversion)].map((file) => file.path)];
  return [...ofTests, { path, content: modules.map((module) => `import "${specifierOf(path, module)}";\n`).join("") }];
}

function providersOf(packages: readonly NpmPackage[], conversion: Conversion, folder = "src"): OutputFile[] {
  return packages.flatMap((one) => providersModule(pathIn(one, folder), conversion) ?? []);
}

/** Resources hide those that were loaded before, so the nearest package comes last. */
function resourcesOf(packages: readonly NpmPackage[]): string[] {
  return packages.map((one) => pathIn(one, RESOURCES_MODULE)).reverse();
}

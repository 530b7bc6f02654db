// The modules that a package's library has besides its converted classes.
import type { OutputFile } from "../../files/writeFiles";
import type { Conversion } from "../../java/index";
import { INTERNAL_PATH } from "./crossImports";
import { dependenciesOf, type Layout, type NpmPackage, pathIn } from "./layout";
import { indexModules } from "./modules";
import { RESOURCES_MODULE, resourcesModule } from "./resources";

export function libraryModules(layout: Layout, own: NpmPackage, classes: Conversion["classes"]): OutputFile[] {
  const [folder, resources] = [pathIn(own, "src"), pathIn(own, RESOURCES_MODULE)];
  const published = classes.filter(({ path, origin }) => path.startsWith(`${folder}/`) && origin !== "sourcePath");
  // A class of another package may be the one that asks for this package's resources.
  const isShared = layout.sharedRuntime !== undefined && own.module.main.resources.paths.length > 0;
  const hidden = dependenciesOf(layout, own, "main").reverse().map(resourcesSpecifier);
  return [
    ...indexModules(folder, published, isShared ? [resources] : []),
    { path: resources, content: resourcesModule(own.module.main.resources, hidden) },
  ];
}

export function resourcesSpecifier({ name }: NpmPackage): string {
  return `${name}/${INTERNAL_PATH}/package-resources`;
}

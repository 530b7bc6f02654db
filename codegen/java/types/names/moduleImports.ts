// JLS 7.5.5: `import module` imports the packages that a module exports, and those of the modules that it passes on.
import { catalogueNames, jdkModuleOf } from "../../catalogue";

/** `requires transitive`, as far as it leads to a module of the catalogue. */
const PASSED_ON: Readonly<Record<string, readonly string[]>> = {
  "java.se": ["java.base", "java.logging", "java.sql"],
  "java.sql": ["java.logging"],
  "java.sql.rowset": ["java.logging", "java.sql"],
};

/** The qualified names of the top-level classes with this simple name. */
export function classesOfModule(module: string, name: string): string[] {
  const modules = [module, ...(Object.hasOwn(PASSED_ON, module) ? PASSED_ON[module] : [])];
  return catalogueNames().filter(
    (one) => one.endsWith(`.${name}`) && modules.includes(jdkModuleOf(one.slice(0, -name.length - 1)) ?? ""),
  );
}

// The Java that a port converts, and the folders that it goes to.
import type { JavaRoot } from "../java/index";
import type { JavaModule } from "./input/module";
import { hasTests } from "./input/project";
import { type Layout, type NpmPackage, packagesUsedBy, pathIn } from "./output/layout";
import { junitRoot } from "./tests/index";

/** `encoding` is the user's, and comes before the build's. */
export function rootsOf(layout: Layout, encoding: string | undefined): JavaRoot[] {
  const { packages } = layout;
  const helpers = packages.filter(({ module }) => usesJUnit(module));
  const roots = packages.flatMap((own): JavaRoot[] => {
    const { main, test } = own.module;
    const rootOf = (folder: "src" | "test"): Omit<JavaRoot, "tree"> => ({
      encoding: encoding ?? own.module.encoding,
      outFolder: pathIn(own, folder),
      classPath: classPathOf(layout, own, folder),
    });
    return [
      { ...rootOf("src"), tree: main.sources, resources: [main.resources], exposed: helpers.includes(own) },
      { ...rootOf("test"), tree: test.sources, resources: [test.resources], exposed: true },
    ];
  });
  if (helpers.length === 0 && !packages.some(({ module }) => hasTests(module))) return roots;
  // A library that is built on JUnit takes it along.
  const outFolder = helpers.length > 0 ? pathIn(helpers[0], "src") : "test";
  return [...roots, junitRoot(outFolder)];
}

/** The folders of the output that a package's library or tests can use, the nearest first. */
function classPathOf(layout: Layout, own: NpmPackage, folder: "src" | "test"): string[] {
  const used = packagesUsedBy(layout, own, folder === "src" ? "main" : "test");
  return [...new Set([pathIn(own, folder), ...used.map((one) => pathIn(one, "src"))])];
}

function usesJUnit({ main: { sources } }: JavaModule): boolean {
  const name = /^(?!\s*(\*|\/[/*])).*\b(org\.junit|junit\.framework|org\.opentest4j)\./m;
  return sources.paths.some((path) => name.test(sources.read(path).toString()));
}

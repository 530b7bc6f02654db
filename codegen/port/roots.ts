// The Java that a port converts, and the folders that it goes to.
import type { JavaRoot } from "../java/index";
import type { JavaModule } from "./input/module";
import { hasTests } from "./input/project";
import { type Layout, pathIn } from "./output/layout";
import { junitRoot } from "./tests/index";

/** `encoding` is the user's, and comes before the build's. */
export function rootsOf({ packages }: Layout, encoding: string | undefined): JavaRoot[] {
  const helpers = packages.filter(({ module }) => usesJUnit(module));
  const roots = packages.flatMap((own): JavaRoot[] => {
    const { main, test } = own.module;
    const shared = { encoding: encoding ?? own.module.encoding };
    return [
      { ...shared, tree: main.sources, outFolder: pathIn(own, "src"), exposed: helpers.includes(own) },
      { ...shared, tree: test.sources, outFolder: pathIn(own, "test"), exposed: true },
    ];
  });
  if (helpers.length === 0 && !packages.some(({ module }) => hasTests(module))) return roots;
  // A library that is built on JUnit takes it along.
  const outFolder = helpers.length > 0 ? pathIn(helpers[0], "src") : "test";
  return [...roots, junitRoot(outFolder)];
}

function usesJUnit({ main: { sources } }: JavaModule): boolean {
  const name = /^(?!\s*(\*|\/[/*])).*\b(org\.junit|junit\.framework|org\.opentest4j)\./m;
  return sources.paths.some((path) => name.test(sources.read(path).toString()));
}

// Reads a source folder or a sources jar, where what is not Java is a resource.
import { basename } from "node:path";
import { filterTree, openSourceTree } from "../../files/sourceTree";
import { isLegalFile } from "./legalFiles";
import { readPomOfJar } from "./maven/index";
import type { Build, JavaModule, Reading, SourceSet } from "./module";
import { EMPTY_TREE, isJava, isLitter, otherSourcesIn } from "./trees";

const FOR_LATER_JAVA = /^META-INF\/versions\//;
const NO_RESOURCE = /\.(java|kt|groovy|scala|class|jar)$|^META-INF\/(maven\/|MANIFEST)/;

export function readPlainSources(root: string, outDir: string, reading: Reading): Build {
  const whole = filterTree(openSourceTree(root, [outDir]), (path) => !isLitter(path));
  const tree = filterTree(whole, (path) => !FOR_LATER_JAVA.test(path));
  if (whole.paths.some((path) => FOR_LATER_JAVA.test(path) && !path.endsWith("/module-info.java"))) {
    reading.ignore(root, "The files in META-INF/versions, which are for later versions of Java, are left out.");
  }
  const poms = tree.paths.filter((path) => /^META-INF\/maven\/.*\/pom\.xml$/.test(path));
  const pom = poms.length === 1 ? readPomOfJar(tree.locate(poms[0]), tree.read(poms[0])) : undefined;
  const [, name, version] = /^(.+?)(?:-(\d[\w.-]*?))?(?:-(?:sources|src))?(?:\.(?:jar|zip))?$/s.exec(basename(root))!;
  const empty: SourceSet = {
    sources: EMPTY_TREE,
    otherSources: [],
    resources: EMPTY_TREE,
    resourceFolders: [],
    outputFolder: root,
    dependencies: [],
  };
  const module: JavaModule = {
    name,
    licenses: [],
    ...pom,
    version: pom?.version ?? version,
    folder: root,
    main: {
      ...empty,
      sources: filterTree(tree, isJava),
      otherSources: otherSourcesIn([tree]),
      resources: filterTree(tree, (path) => !NO_RESOURCE.test(path) && !isLegalFile(path.replace(/^META-INF\//, ""))),
    },
    test: empty,
    testSettings: {
      runsClass: () => false,
      groups: [],
      excludedGroups: [],
      systemProperties: {},
      enablesAssertions: false,
    },
  };
  return { ...module, modules: [module] };
}

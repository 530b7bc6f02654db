// Finds the licences and notices that must go with a library.
import { basename, dirname, join, posix } from "node:path";
import { kindOf } from "../../files/findFiles";
import { listFolder, readBytes } from "../../files/observe";
import { openSourceTree, type SourceTree } from "../../files/sourceTree";
import { isLitter } from "./trees";

const LEGAL_NAME = /(^|[-_. ])((un)?licen[cs]es?|notices?|copying|copyright|patents|third[-_]?party)([-_. \d]|$)/i;
const NOT_A_TEXT =
  /\.(java|class|jar|kts?|gradle|groovy|xml|json|ya?ml|properties|sh|py|js|header|template|tmpl)$|header/i;
const LEGAL_FOLDER = /^(licen[cs]es?|legal)$/i;

export const BUILD_FILES = ["pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"];

/** As deep as `src/main/java` is in its project. */
const MAX_GAP = 3;

/** `path` is relative to the top of a project or a jar. */
export function isLegalFile(path: string): boolean {
  const [first, ...rest] = path.split("/");
  return (
    !NOT_A_TEXT.test(path) && (rest.length > 0 ? LEGAL_FOLDER.test(first) : LEGAL_NAME.test(first) && first[0] !== ".")
  );
}

/**
 * Those of a folder or jar, of the project around it, and in the META-INF of its resources, by their paths in the
 * package. Of two different files with one name, the farther goes into `licenses/`.
 */
export function legalFilesOf(place: string, resources?: SourceTree): Map<string, Buffer> {
  const found = new Map<string, Buffer>();
  const add = (origin: string, path: string, content: Buffer): void => {
    const free = [path, posix.join("licenses", origin, path)].find((one) => found.get(one)?.equals(content) ?? true);
    if (free) found.set(free, content);
  };
  const addOfJar = (tree: SourceTree): void => {
    for (const path of tree.paths.filter((one) => !isLitter(one))) {
      const name = path.replace(/^META-INF\//, "");
      if (isLegalFile(name)) add("META-INF", name, tree.read(path));
    }
  };
  for (const folder of kindOf(place) === "folder" ? foldersOfProject(place) : []) {
    for (const path of pathsAtTop(folder).filter(isLegalFile))
      add(basename(folder), path, readBytes(join(folder, path)));
  }
  if (kindOf(place) === "file" || kindOf(join(place, "META-INF"))) addOfJar(openSourceTree(place));
  if (resources) addOfJar(resources);
  return found;
}

function pathsAtTop(folder: string): string[] {
  return listFolder(folder).flatMap((name) => {
    const path = join(folder, name);
    if (kindOf(path) === "file") return isLitter(name) ? [] : [name];
    return kindOf(path) && LEGAL_FOLDER.test(name) ? openSourceTree(path).paths.map((one) => `${name}/${one}`) : [];
  });
}

/** The folder and those above it, up to the top of its build or its repository. */
function foldersOfProject(start: string): string[] {
  const chain = [start];
  let length = 1;
  for (let folder = start; !kindOf(join(folder, ".git")) && dirname(folder) !== folder;) {
    if (chain.length - length === MAX_GAP) break;
    chain.push((folder = dirname(folder)));
    if ([...BUILD_FILES, ".git"].some((name) => kindOf(join(folder, name)))) length = chain.length;
  }
  // An archive of a repository has no .git, and may have its Java in a folder below the licence.
  const hasNone = !chain.slice(0, length).some((folder) => pathsAtTop(folder).some(isLegalFile));
  return chain.slice(0, hasNone ? length + 1 : length);
}

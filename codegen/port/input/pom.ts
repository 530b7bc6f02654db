import { dirname, join, resolve } from "node:path";
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { kindOf } from "../../files/findFiles";
import type { SourceTree } from "../../files/sourceTree";
import { readSourceText } from "../../files/readSource";
import { displayPath, UserError } from "../../files/userError";

/** A Maven project file, with what it inherits from the parents that lie beside it on the disk. */
export class Pom {
  /** The `project` elements, from this file's up to its last ancestor's. */
  private constructor(
    private readonly lineage: readonly XmlElement[],
    private readonly folder: string,
  ) {}

  static read(path: string): Pom {
    const lineage = [readProject(path)];
    const seen = new Set([resolve(path)]);
    for (let child = path; ;) {
      const [reference] = below(lineage.at(-1)!, "parent");
      if (!reference) break;
      const place = resolve(dirname(child), ownText(reference, "relativePath") ?? "..");
      child = kindOf(place) === "folder" ? join(place, "pom.xml") : place;
      if (kindOf(child) !== "file" || seen.has(child)) break;
      seen.add(child);
      const parent = readProject(child);
      if (ownText(parent, "artifactId") !== ownText(reference, "artifactId")) break;
      lineage.push(parent);
    }
    return new Pom(lineage, dirname(resolve(path)));
  }

  /** The copy that Maven puts in a jar. */
  static within(tree: SourceTree, path: string): Pom {
    return new Pom([parseProject(tree.locate(path), tree.read(path), (name) => tree.readText(path, name))], "");
  }

  /** The text at a path such as `build/sourceDirectory` in this file alone. */
  own(path: string): string | undefined {
    return this.expand(ownText(this.lineage[0], path));
  }

  /** The same, from the nearest file that has it. */
  inherited(path: string): string | undefined {
    return this.lists(path)?.[0];
  }

  /** All the texts at a path, from the nearest file that has any. */
  lists(path: string, plugin?: string): string[] | undefined {
    for (const project of this.lineage) {
      const found = (plugin ? configurationsOf(project, plugin) : [project]).flatMap((start) => below(start, path));
      if (found.length > 0) return found.flatMap(({ text }) => this.expand(text.trim()) ?? []);
    }
    return undefined;
  }

  get version(): string | undefined {
    return this.own("version") ?? this.own("parent/version");
  }

  get encoding(): string | undefined {
    return this.lists("encoding", "maven-compiler-plugin")?.[0] ?? this.expand("${project.build.sourceEncoding}");
  }

  /** Fills in `${property}`. Gives nothing if one is unknown, as it may be set by a parent that is not at hand. */
  private expand(text: string | undefined, open: readonly string[] = []): string | undefined {
    let isKnown = true;
    const expanded = text?.replace(/\$\{([^}]*)\}/g, (_, name: string) => {
      const value = open.includes(name) ? undefined : this.expand(this.property(name), [...open, name]);
      isKnown &&= value !== undefined;
      return value ?? "";
    });
    return isKnown ? expanded : undefined;
  }

  private property(name: string): string | undefined {
    if (/^(project\.)?basedir$/.test(name)) return this.folder;
    const [project] = this.lineage;
    return (
      this.lineage.map((one) => ownText(one, `properties/${name}`)).find((text) => text !== undefined) ??
      (name.startsWith("project.") ? ownText(project, name.split(".").slice(1).join("/")) : undefined) ??
      (name === "project.version" ? ownText(project, "parent/version") : undefined)
    );
  }
}

function readProject(path: string): XmlElement {
  return parseProject(path, readSourceText(path, "latin1"), (encoding) => readSourceText(path, encoding));
}

/** `head` is the file read in any encoding that leaves its XML declaration legible. */
function parseProject(path: string, head: string | Buffer, decode: (encoding?: string) => string): XmlElement {
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(head.toString())?.[1];
  try {
    // Maven accepts HTML's entities, as in a developer's name.
    const { root } = parseXml(decode(declared), { ignoreUndefinedEntities: true });
    if (root?.name === "project") return root;
    throw new UserError(`${displayPath(path)} has no <project> element`, "Mend it, or name the source folder.");
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const problem = error.message.replace(/ \(line .*/s, "");
    throw new UserError(
      `${displayPath(path)}:${error.line}:${error.column}: ${problem}`,
      "Mend the XML, or name the source folder.",
    );
  }
}

function below(element: XmlElement, path: string): XmlElement[] {
  return path
    .split("/")
    .reduce(
      (parents, name) =>
        parents.flatMap(({ children }) =>
          children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
        ),
      [element],
    );
}

function ownText(element: XmlElement, path: string): string | undefined {
  return below(element, path)[0]?.text.trim();
}

function configurationsOf(project: XmlElement, plugin: string): XmlElement[] {
  return ["build/plugins/plugin", "build/pluginManagement/plugins/plugin"]
    .flatMap((path) => below(project, path))
    .filter((element) => ownText(element, "artifactId") === plugin)
    .flatMap((element) => below(element, "configuration"));
}

// Maven's effective POM: a file with its profiles and parents merged in, and then its properties filled in.
import { dirname, join, resolve } from "node:path";
import { kindOf } from "../../../files/findFiles";
import { readBytes } from "../../../files/observe";
import type { Identity } from "../module";
import type { CommandLine } from "./commandLine";
import { type Element, elementAt, elementsAt, parsePom, textAt } from "./element";
import { inherit, injectProfile, mergeConfiguration, pluginsOf } from "./merge";
import { activeProfiles } from "./profiles";

/** Finds the `project` element of a POM's parent. */
export type ParentFinder = (child: Element) => Element | undefined;

/** One run of a plugin's goal. */
export interface Execution {
  readonly id: string;
  readonly configuration: Element | undefined;
}

/** What every POM inherits. */
const DEFAULTS = `<project><packaging>jar</packaging><build>
  <directory>target</directory>
  <outputDirectory>\${project.build.directory}/classes</outputDirectory>
  <testOutputDirectory>\${project.build.directory}/test-classes</testOutputDirectory>
  <finalName>\${project.artifactId}-\${project.version}</finalName>
  <sourceDirectory>src/main/java</sourceDirectory>
  <testSourceDirectory>src/test/java</testSourceDirectory>
  <resources><resource><directory>src/main/resources</directory></resource></resources>
  <testResources><testResource><directory>src/test/resources</directory></testResource></testResources>
</build></project>`;

const FOLDER_SETTING = /^build\.(directory|(output|testOutput|source|testSource)Directory)$/;

export class Pom {
  readonly file: string;
  readonly folder: string;
  /** The merged elements, with their properties filled in. One that is unknown stays as it is written. */
  readonly project: Element;
  readonly plugins: readonly Element[];
  readonly inactiveProfiles: Element[] = [];
  /** The `parent` element at which the search for ancestors failed. */
  readonly missingParent: Element | undefined;
  private readonly merged: Element;

  constructor(
    own: Element,
    readonly commandLine: CommandLine,
    findParent: ParentFinder,
  ) {
    this.file = own.file;
    this.folder = dirname(own.file);
    const lineage = [own];
    for (let parent; (parent = findParent(lineage.at(-1)!)); lineage.push(parent)) {
      if (lineage.map(({ file }) => file).includes(parent.file)) break;
    }
    this.missingParent = elementAt(lineage.at(-1), "parent");
    this.merged = lineage
      .map((project) => this.withProfiles(project))
      .reduceRight((parent, child) => inherit(child, parent), parsePom(own.file, Buffer.from(DEFAULTS)));
    this.project = this.interpolate(this.merged);
    this.plugins = pluginsOf(this.project);
  }

  static read(file: string, commandLine: CommandLine): Pom {
    return new Pom(parsePom(file, readBytes(file)), commandLine, parentOnDisk);
  }

  get identity(): Identity {
    const known = (name: string): string | undefined => withoutUnknowns(this.property(`project.${name}`));
    const licenses = elementsAt(this.project, "licenses/license").flatMap((license) => {
      const [name, url] = [textAt(license, "name"), textAt(license, "url")];
      return name || url ? [{ name: (name ?? url!).replace(/\s+/g, " "), url }] : [];
    });
    return {
      name: known("artifactId") ?? "",
      group: known("groupId"),
      version: known("version"),
      description: known("description")?.replace(/\s+/g, " "),
      licenses,
    };
  }

  /** The value of `${name}`. `open` are the properties that are waiting for it. */
  property(name: string, open: readonly string[] = []): string | undefined {
    if (open.includes(name)) return undefined;
    if (/^(project\.|pom\.)?basedir$/.test(name)) return this.folder;
    if (/^(maven\.multiModuleProjectDirectory|session\.(executionRoot|root|top)Directory)$/.test(name)) {
      return this.commandLine.topFolder;
    }
    const setting = name.replace(/^(project|pom)\./, "");
    const ofModel = this.setting(setting);
    const defined =
      this.commandLine.properties.get(name) ??
      elementsAt(this.merged, "properties/*").findLast((property) => property.name === name)?.text;
    const written = setting === name ? (defined ?? ofModel) : (ofModel ?? defined);
    const value = written && this.expand(written, [...open, name]);
    return value && written === ofModel && FOLDER_SETTING.test(setting) ? resolve(this.folder, value) : value;
  }

  expand(text: string, open: readonly string[] = []): string {
    return text.replace(/\$\{([^}]+)\}/g, (whole, name: string) => this.property(name, open) ?? whole);
  }

  /** The runs of a goal. `defaultId` is that of the run that every build has, such as `default-compile`. */
  executions(artifactId: string, goal: string, defaultId?: string): Execution[] {
    const plugin = this.plugins.find((one) => textAt(one, "artifactId") === artifactId);
    const idOf = (execution: Element | undefined): string =>
      execution ? (textAt(execution, "id") ?? "default") : defaultId!;
    const listed = elementsAt(plugin, "executions/execution").filter(
      (execution) =>
        idOf(execution) === defaultId || elementsAt(execution, "goals/*").some(({ text }) => text === goal),
    );
    const implied = defaultId && !listed.some((execution) => idOf(execution) === defaultId) ? [undefined] : [];
    return [...implied, ...listed.filter(isBound)].map((execution) => ({
      id: idOf(execution),
      configuration: mergeConfiguration(elementAt(execution, "configuration"), elementAt(plugin, "configuration")),
    }));
  }

  private setting(name: string): string | undefined {
    const own = textAt(this.merged, name.replaceAll(".", "/"));
    if (name === "name") return own ?? this.setting("artifactId");
    if (name === "packaging") return own ?? "jar";
    return name === "groupId" || name === "version" ? (own ?? textAt(this.merged, `parent/${name}`)) : own;
  }

  private withProfiles(project: Element): Element {
    const active = activeProfiles(project, this.folder, this.commandLine);
    this.inactiveProfiles.push(...elementsAt(project, "profiles/profile").filter((one) => !active.includes(one)));
    return active.reduce(injectProfile, project);
  }

  private interpolate(element: Element): Element {
    const children = element.children.map((child) => this.interpolate(child));
    return { ...element, text: this.expand(element.text).trim(), children };
  }
}

/** A phase that does not exist is the usual way to turn an execution off. */
export function isBound(execution: Element): boolean {
  const phase = elementAt(execution, "phase")?.text;
  return phase === undefined || !/^(none|never|disabled?|skip|)$/.test(phase);
}

export function withoutUnknowns(text: string | undefined): string | undefined {
  return text?.includes("${") ? undefined : text;
}

function parentOnDisk(child: Element): Element | undefined {
  const reference = elementAt(child, "parent");
  if (!reference) return undefined;
  const place = resolve(dirname(child.file), elementAt(reference, "relativePath")?.text ?? "..");
  const file = kindOf(place) === "folder" ? join(place, "pom.xml") : place;
  const parent = kindOf(file) === "file" ? parsePom(file, readBytes(file)) : undefined;
  return textAt(parent, "artifactId") === textAt(reference, "artifactId") ? parent : undefined;
}

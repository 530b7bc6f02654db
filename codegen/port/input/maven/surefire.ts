// Which tests Surefire runs, and with what settings.
import { resolve } from "node:path";
import { parseProperties } from "../../../../runtime/java/util/properties/parse";
import { kindOf } from "../../../files/findFiles";
import { readSourceText } from "../../../files/readSource";
import type { TestSettings } from "../../testSuite";
import { readJvmArguments, readProperties, splitArguments } from "../javaSettings";
import type { Reading } from "../module";
import { antPattern } from "../trees";
import { type Element, elementAt, elementsAt, textAt } from "./element";
import { type Pom, withoutUnknowns } from "./pom";

export const SUREFIRE = "maven-surefire-plugin";

const INCLUDES = ["**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java"];
const EXCLUDES = ["**/*$*"];

const NOT_FOLLOWED = [
  ...["environmentVariables", "workingDirectory", "additionalClasspathElements", "dependenciesToScan"],
  ...["suiteXmlFiles", "testClassesDirectory", "includeJUnit5Engines", "excludeJUnit5Engines"],
];

/** Where Surefire runs several times, each class runs once, with the settings of the first run. */
export function surefireSettings(pom: Pom, reading: Reading): TestSettings {
  const runs = pom
    .executions(SUREFIRE, "test", "default-test")
    .map(({ id, configuration }) => new Run(pom, id, configuration, reading));
  const active = runs.filter((run) => !run.isSkipped);
  if (active.length === 0) reading.ignore(pom.file, "The build skips its tests. They are ported all the same.");
  const chosen = active.length > 0 ? active : [runs[0] ?? new Run(pom, "default-test", undefined, reading)];
  for (const { id } of chosen.slice(1)) {
    reading.ignore(pom.file, `The tests of Surefire's execution ${id} run once, with the settings of ${chosen[0].id}.`);
  }
  const settings = chosen.map((run) => run.settings());
  return { ...settings[0], runsClass: (name) => settings.some(({ runsClass }) => runsClass(name)) };
}

class Run {
  constructor(
    private readonly pom: Pom,
    readonly id: string,
    private readonly configuration: Element | undefined,
    private readonly reading: Reading,
  ) {}

  get isSkipped(): boolean {
    return this.setting("skipTests") === "true" || this.setting("skip", "maven.test.skip") === "true";
  }

  settings(): TestSettings {
    for (const name of NOT_FOLLOWED) {
      const element = elementAt(this.configuration, name);
      if (element) this.reading.ignore(element.file, `Surefire's ${name} is not followed.`);
    }
    const argLine = this.pom.expand(this.setting("argLine")?.replaceAll("@{", "${") ?? "");
    const jvm = readJvmArguments(splitArguments(argLine));
    for (const argument of jvm.others) this.ignore(`The tests run without ${argument.replace(/:.*/, "")}.`);
    const groups = (name: string): string[] => this.known(this.setting(name)?.split(",") ?? []);
    return {
      runsClass: this.classFilter(),
      groups: groups("groups"),
      excludedGroups: groups("excludedGroups"),
      systemProperties: { ...jvm.properties, ...Object.fromEntries(this.systemProperties()) },
      enablesAssertions: this.setting("enableAssertions") !== "false" || jvm.enablesAssertions === true,
    };
  }

  /** A parameter that is not configured is taken from a property. */
  private setting(name: string, property = name): string | undefined {
    return textAt(this.configuration, name) ?? (this.pom.property(property) || undefined);
  }

  private ignore(what: string): void {
    this.reading.ignore(this.configuration?.file ?? this.pom.file, what);
  }

  private known(items: readonly string[]): string[] {
    for (const item of items.filter((one) => withoutUnknowns(one) === undefined)) {
      this.ignore(`Surefire's setting ${item.trim()} is left out, since the property has no value here.`);
    }
    return items.map((item) => withoutUnknowns(item)?.trim() ?? "").filter(Boolean);
  }

  private file(name: string): string | undefined {
    const given = this.setting(name, `surefire.${name}`);
    const path = given && resolve(this.pom.folder, given);
    if (path && kindOf(path) !== "file") return void this.ignore(`Surefire's ${name} is not on the disk.`);
    return path;
  }

  private patterns(name: "includes" | "excludes"): string[] {
    const file = this.file(`${name}File`);
    const items = [
      ...elementsAt(this.configuration, `${name}/*`).map(({ text }) => text),
      this.setting(name, `surefire.${name}`) ?? "",
      ...(file ? readSourceText(file).split(/\r\n?|\n/) : []).filter((line) => !line.trim().startsWith("#")),
    ];
    return this.known(items.flatMap((item) => item.split(",")));
  }

  private classFilter(): (binaryName: string) => boolean {
    const chosen = this.known(this.setting("test")?.split(",") ?? []);
    const [includes, excludes] =
      chosen.length > 0 ? [chosen, []] : [this.patterns("includes"), this.patterns("excludes")];
    const isNegative = (pattern: string): boolean => pattern.startsWith("!");
    const negative = [
      ...includes.filter(isNegative).map((pattern) => pattern.slice(1).trim()),
      ...(excludes.length > 0 || chosen.length > 0 ? excludes : EXCLUDES),
    ];
    const positive = includes.length > 0 ? includes.filter((pattern) => !isNegative(pattern)) : INCLUDES;
    for (const pattern of [...positive, ...negative].filter((one) => one.includes("#"))) {
      this.ignore(`Surefire's pattern ${pattern} chooses methods, but all the methods of a class are run.`);
    }
    const included = positive.map((pattern) => this.classPattern(pattern.replace(/#[^\]]*/, "")));
    const excluded = negative.filter((one) => !one.includes("#")).map((pattern) => this.classPattern(pattern));
    return (binaryName) => {
      const matches = (test: (path: string) => boolean): boolean => test(binaryName.replaceAll(".", "/"));
      return (included.length === 0 || included.some(matches)) && !excluded.some(matches);
    };
  }

  /** Tests the path of a class, without its extension. */
  private classPattern(pattern: string): (path: string) => boolean {
    const regex = /^%regex\[(.*)\]$/s.exec(pattern)?.[1];
    if (regex === undefined) {
      const name = pattern.replace(/^%ant\[(.*)\]$/, "$1").replace(/\.(java|class|\*)$/, "");
      const ant = antPattern(`**/${name.replaceAll(".", "/") || "*"}`);
      return (path) => ant.test(`/${path}`);
    }
    try {
      const compiled = new RegExp(`^(?:${regex.replace(/^\(\?i\)/, "")})$`, regex.startsWith("(?i)") ? "i" : "");
      return (path) => compiled.test(`${path}.class`);
    } catch {
      this.ignore(`Surefire's pattern ${pattern} is not understood, and matches no class.`);
      return () => false;
    }
  }

  /** Of two with one name, the later counts. */
  private systemProperties(): (readonly [string, string])[] {
    const { configuration } = this;
    const file = this.file("systemPropertiesFile");
    const pairs = (path: string): [string, string][] =>
      elementsAt(configuration, `${path}/*`).map((one) =>
        one.name === "property" && one.children.length > 0
          ? [textAt(one, "name") ?? "", textAt(one, "value") ?? ""]
          : [one.name, one.text],
      );
    const all = [
      ...pairs("systemProperties"),
      ...(file ? readProperties(file) : []),
      ...pairs("systemPropertyVariables"),
      ...this.pom.commandLine.properties,
      ...parseProperties(new Map(pairs("properties")).get("configurationParameters") ?? ""),
    ];
    return all.filter(([, value]) => value === "" || this.known([value]).length > 0);
  }
}

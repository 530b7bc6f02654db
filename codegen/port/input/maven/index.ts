// Reads a Maven project, with the modules that it lists.
import { basename, join, resolve } from "node:path";
import { kindOf } from "../../../files/findFiles";
import { realPathOf } from "../../../files/writeFiles";
import type { Build, Identity, JavaModule, Reading } from "../module";
import { mergeTrees } from "../trees";
import { readCommandLine } from "./commandLine";
import { type Element, elementsAt, parsePom, textAt } from "./element";
import { noteWhatIsNotFollowed } from "./notFollowed";
import { Pom, withoutUnknowns } from "./pom";
import { COMPILER, type Kind, SourceSetReader } from "./sourceSet";
import { surefireSettings } from "./surefire";

export function readMaven(folder: string, reading: Reading): Build {
  const commandLine = readCommandLine(folder);
  const poms = new Map<string, Pom>();
  const visit = (file: string): void => {
    if (poms.has(realPathOf(file))) return;
    const pom = Pom.read(file, commandLine);
    poms.set(realPathOf(file), pom);
    for (const { text } of elementsAt(pom.project, "modules/module")) {
      const place = resolve(pom.folder, text);
      const child = kindOf(place) === "file" ? place : join(place, "pom.xml");
      if (kindOf(child) === "file") visit(child);
      else reading.ignore(file, `The module ${text} is not on the disk.`);
    }
  };
  visit(join(folder, "pom.xml"));
  const all = [...poms.values()];
  const withCode = all.filter((pom) => pom.property("project.packaging") !== "pom");
  return { ...identityOf(all[0]), modules: withCode.map((pom) => readModule(pom, withCode, reading)) };
}

/** The identity and encoding in the copy of a POM that Maven puts in a jar. */
export function readPomOfJar(file: string, bytes: Buffer): Identity & Pick<JavaModule, "encoding"> {
  const commandLine = { topFolder: file, properties: new Map(), profiles: [], otherOptions: [] };
  const pom = new Pom(parsePom(file, bytes), commandLine, () => undefined);
  return { ...identityOf(pom), encoding: encodingOf(pom) };
}

function readModule(pom: Pom, siblings: readonly Pom[], reading: Reading): JavaModule {
  noteWhatIsNotFollowed(pom, reading);
  const identity = identityOf(pom);
  const version = pom.property("project.version");
  if (version && !identity.version) reading.ignore(pom.file, `The version ${version} has no value here.`);
  const dependencies = dependenciesOf(pom, siblings);
  const [main, ownTest] = (["main", "test"] as const).map((kind) => ({
    ...new SourceSetReader(pom, kind, reading).read(),
    dependencies: dependencies.filter((one) => one.kind === kind).map(({ other }) => other.folder),
  }));
  const borrowed = dependencies
    .filter(({ isOnTests }) => isOnTests)
    .map(({ other }) => new SourceSetReader(other, "test", reading).read());
  const test = { ...ownTest, resources: mergeTrees([ownTest, ...borrowed].map(({ resources }) => resources)) };
  const testSettings = surefireSettings(pom, test.sources.paths.length > 0 ? reading : { ...reading, ignore() {} });
  return { ...identity, folder: pom.folder, encoding: encodingOf(pom), main, test, testSettings };
}

function identityOf({ identity, folder }: Pom): Identity {
  return { ...identity, name: identity.name || basename(folder) };
}

function encodingOf(pom: Pom): string | undefined {
  const [run] = pom.executions(COMPILER, "compile", "default-compile");
  return withoutUnknowns(textAt(run?.configuration, "encoding") ?? pom.property("project.build.sourceEncoding"));
}

/** The dependencies on other modules of the project. */
function dependenciesOf(pom: Pom, siblings: readonly Pom[]): { other: Pom; kind: Kind; isOnTests: boolean }[] {
  const keyOf = (dependency: Element): string => `${textAt(dependency, "groupId")}:${textAt(dependency, "artifactId")}`;
  const isOnTests = (dependency: Element): boolean =>
    textAt(dependency, "type") === "test-jar" || textAt(dependency, "classifier") === "tests";
  const managed = elementsAt(pom.project, "dependencyManagement/dependencies/dependency");
  return elementsAt(pom.project, "dependencies/dependency").flatMap((dependency) => {
    const other = siblings.find(({ identity }) => `${identity.group}:${identity.name}` === keyOf(dependency));
    const defaults = managed.find(
      (one) => keyOf(one) === keyOf(dependency) && isOnTests(one) === isOnTests(dependency),
    );
    const kind = (textAt(dependency, "scope") ?? textAt(defaults, "scope")) === "test" ? "test" : "main";
    return other && other !== pom ? [{ other, kind, isOnTests: isOnTests(dependency) }] : [];
  });
}

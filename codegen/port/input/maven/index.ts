// Reads a Maven project, with the modules that it lists.
import { basename, join, resolve } from "node:path";
import { kindOf } from "../../../files/findFiles";
import { realPathOf } from "../../../files/writeFiles";
import type { Build, Identity, JavaModule, Reading } from "../module";
import { readCommandLine } from "./commandLine";
import { elementsAt, parsePom, textAt } from "./element";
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
  const [main, test] = (["main", "test"] as const).map((kind) => ({
    ...new SourceSetReader(pom, kind, reading).read(),
    dependencies: dependenciesOf(pom, kind, siblings),
  }));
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

function dependenciesOf(pom: Pom, kind: Kind, siblings: readonly Pom[]): string[] {
  const keyOf = (...parts: (string | undefined)[]): string => parts.join(":");
  const [declared, managed] = ["", "dependencyManagement/"].map((prefix) =>
    elementsAt(pom.project, `${prefix}dependencies/dependency`).map((one) => ({
      key: keyOf(textAt(one, "groupId"), textAt(one, "artifactId")),
      scope: textAt(one, "scope"),
    })),
  );
  const keys = declared
    .filter(
      ({ key, scope }) => ((scope ?? managed.find((one) => one.key === key)?.scope) === "test") === (kind === "test"),
    )
    .map(({ key }) => key);
  return siblings
    .filter((other) => other !== pom && keys.includes(keyOf(other.identity.group, other.identity.name)))
    .map(({ folder }) => folder);
}

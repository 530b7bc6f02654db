// Names the parts of a POM that may change the code, the resources or the tests, and that a port does not follow.
import { isWithin } from "../../../files/findFiles";
import type { Reading } from "../module";
import { noteProcessor } from "../processors";
import { type Element, elementAt, elementsAt, listAt, textAt } from "./element";
import { isBound, type Pom } from "./pom";
import { COMPILER, HELPER, RESOURCES, TEMPLATING } from "./sourceSet";
import { SUREFIRE } from "./surefire";

const FOLLOWED_GOALS: Readonly<Record<string, RegExp>> = {
  [COMPILER]: /./,
  [RESOURCES]: /./,
  [SUREFIRE]: /./,
  [TEMPLATING]: /./,
  [HELPER]: /^(add-(test-)?(re)?source|attach-artifact)$/,
};

/** Plugins that check, document or publish. */
const HARMLESS =
  /enforcer|checkstyle|pmd|spotbugs|findbugs|spotless|formatter|fmt|impsort|sortpom|jacoco|cobertura|sniffer|japicmp|revapi|clirr|forbiddenapis|apache-rat|license|javadoc|source-plugin|jar-plugin|gpg|site|clean|install|deploy|release|staging|publishing|flatten|bundle|bnd|moditect|toolchains|assembly|artifact-plugin|cyclonedx|spdx|versions/;

const AFTER_THE_JAR = /^(verify|install|deploy|(pre-|post-)?(site|clean)|site-deploy)$/;

export function noteWhatIsNotFollowed(pom: Pom, reading: Reading): void {
  const { missingParent, commandLine } = pom;
  if (missingParent) {
    const coordinates = ["groupId", "artifactId", "version"].map((part) => textAt(missingParent, part)).join(":");
    reading.ignore(missingParent.file, `The parent ${coordinates} is not on the disk, so its settings are unknown.`);
  }
  for (const option of commandLine.otherOptions) reading.ignore(commandLine.file!, `${option} is not followed.`);
  for (const profile of pom.inactiveProfiles.filter(movesFiles)) {
    const id = textAt(profile, "id") ?? "default";
    reading.ignore(profile.file, `The profile ${id} is not active. -P${id} in .mvn/maven.config would turn it on.`);
  }
  for (const plugin of pom.plugins) notePlugin(plugin, reading);
  for (const goal of ["compile", "testCompile"]) {
    for (const { configuration } of pom.executions(COMPILER, goal, `default-${goal}`)) {
      const artifacts = elementsAt(configuration, "annotationProcessorPaths/*/artifactId").map(({ text }) => text);
      for (const name of [...artifacts, ...listAt(configuration, "annotationProcessors")]) {
        noteProcessor(name, configuration!.file, reading);
      }
    }
  }
  // javac also finds processors on the class path.
  for (const { text, file } of elementsAt(pom.project, "dependencies/dependency/artifactId")) {
    if (/processor|annprocess|-apt$|^auto-(value|service|factory)$|^metainf-services$/.test(text))
      noteProcessor(text, file, reading);
  }
  const built = pom.property("project.build.directory")!;
  for (const { id, configuration } of pom.executions(RESOURCES, "copy-resources")) {
    if (elementsAt(configuration, "resources/*/directory").some(({ text }) => isWithin(built, text))) {
      reading.ignore(
        configuration!.file,
        `The execution ${id} copies what the build makes, which may not be on the disk.`,
      );
    }
  }
}

function movesFiles(profile: Element): boolean {
  const plugins = elementsAt(profile, "build/plugins/plugin/artifactId").map(({ text }) => text);
  const paths = ["modules", "build/resources", "build/testResources", "build/filters"];
  return paths.some((path) => elementAt(profile, path)) || plugins.includes(HELPER) || plugins.includes(SUREFIRE);
}

function notePlugin(plugin: Element, reading: Reading): void {
  const name = textAt(plugin, "artifactId") ?? "";
  if (HARMLESS.test(name)) return;
  const goals = elementsAt(plugin, "executions/execution")
    .filter((execution) => isBound(execution) && !AFTER_THE_JAR.test(textAt(execution, "phase") ?? ""))
    .flatMap((execution) => elementsAt(execution, "goals/*"))
    .filter(({ text }) => !FOLLOWED_GOALS[name]?.test(text));
  if (goals.length === 0) return;
  const run = `${name} (${[...new Set(goals.map(({ text }) => text))].join(", ")})`;
  const effect = name === "maven-failsafe-plugin" ? ", so Jest does not run the integration tests" : "";
  reading.ignore(goals[0].file, `${run} is not run${effect}.`);
}

// What the scripts of a Gradle build say about one of its projects.
import { join, resolve } from "node:path";
import { kindOf } from "../../../files/findFiles";
import { readJvmArguments, readProperties } from "../javaSettings";
import type { License, Reading } from "../module";
import { noteProcessor } from "../processors";
import { readScript, type Statement } from "./script";
import { type GradleProject, scriptIn } from "./settings";
import { literalsOf } from "./values";

export interface FileSet {
  srcDirs: string[];
  include: string[];
  exclude: string[];
}

/** What can move, change or generate sources and resources, or choose tests. */
const MOVES_FILES =
  /(^|\.)(sourceSets|[sS]rcDirs?|process(Test)?Resources|ProcessResources|buildDir|buildDirectory|shadowJar|testing\.suites)(\.|$)|(^|\.)(compile(Test)?Java|JavaCompile)\.(source|setSource|include|exclude|dependsOn)$|(^|\.)[tT]est\.(.*\.)?(include|exclude|useTestNG|systemPropert|environment|workingDir|jvmArg|testClassesDirs|classpath)/;

/** Plugins that generate sources, change classes or have a layout of their own. */
const PLUGINS =
  /antlr|protobuf|javacc|jflex|aspectj|android|shadow|xjc|jaxb|avro|thrift|buildconfig|test-fixtures|mrjar|multi-release|openapi|jooq/i;

export class Configuration {
  /** With `version`, `group` and `description`. */
  readonly variables = new Map<string, string>();
  readonly licenses: License[] = [];
  readonly fileSets = new Map<string, FileSet>();
  readonly dependencies = { main: [] as string[], test: [] as string[] };
  /** Lists of the `test` task, by names such as `include` and `excludeTags`. */
  readonly testLists = new Map<string, string[]>();
  readonly systemProperties: Record<string, string> = {};
  enablesAssertions = true;
  encoding?: string;
  private readonly applied = new Set<string>();

  constructor(
    private readonly project: GradleProject,
    private readonly projects: readonly GradleProject[],
    private readonly reading: Reading,
  ) {
    for (const key of ["main.java", "main.resources", "test.java", "test.resources"]) {
      this.fileSets.set(key, { srcDirs: [`src/${key.replace(".", "/")}`], include: [], exclude: [] });
    }
    const lineage = projects.filter(({ path }) => path === ":" || `${project.path}:`.startsWith(`${path}:`));
    for (const file of lineage.map(({ folder }) => join(folder, "gradle.properties")).filter(kindOf)) {
      for (const [name, value] of readProperties(file)) this.variables.set(name, value);
    }
    for (const owner of lineage) {
      const file = owner.buildFileName ? join(owner.folder, owner.buildFileName) : scriptIn(owner.folder, "build");
      if (file && kindOf(file)) for (const statement of readScript(file)) this.offer(statement, owner);
    }
  }

  /** A statement in the script of `owner` is for this project too if a block such as `subprojects` says so. */
  private offer(statement: Statement, owner: GradleProject): void {
    const [first, ...rest] = statement.path;
    const isOwn = owner === this.project;
    if (first === "allprojects" || first === "subprojects" || first?.startsWith(":")) {
      const isMeant = first === "allprojects" || (first === "subprojects" ? !isOwn : first === this.project.path);
      if (isMeant) this.follow({ ...statement, path: rest });
    } else if (isOwn) this.follow(statement);
    else if (statement.operator === "=" && (first === "ext" || first === "extra" || rest.length === 0)) {
      // A subproject sees its parent's variables, but has a version and a group of its own.
      const name = statement.path.at(-1)!;
      this.define(/^(version|group|description)$/.test(first) ? `rootProject.${name}` : name, statement);
    }
  }

  private variable(name: string): string | undefined {
    const plain = name.replace(/^(project\.|rootProject\.)?(ext\.)?/, "").replace(/(?<=Dir)\.(path|absolutePath)$/, "");
    const { folder, name: projectName } = name.startsWith("rootProject.") ? this.projects[0] : this.project;
    const builtIn = {
      projectDir: folder,
      rootDir: this.projects[0].folder,
      buildDir: join(folder, "build"),
      name: projectName,
    };
    return this.variables.get(name) ?? new Map(Object.entries(builtIn)).get(plain) ?? this.variables.get(plain);
  }

  private literals({ value }: Statement): string[] | undefined {
    return literalsOf(value, (name) => this.variable(name));
  }

  private define(name: string, statement: Statement): boolean {
    const values = this.literals(statement);
    if (values?.length === 1) this.variables.set(name, values[0]);
    else this.variables.delete(name);
    return values?.length === 1;
  }

  private follow(given: Statement): void {
    const statement = normalized(given);
    const key = statement.path.join(".");
    const values = this.literals(statement);
    if (/(^|\.)dependencies\./.test(key) && !key.startsWith("buildscript")) return this.depend(statement, values);
    if (/^(plugins\.|apply$)/.test(key)) return this.apply(statement, values);
    if (values && (this.setFiles(key, statement, values) || this.setTests(key, values) || this.describe(key, values)))
      return;
    const isIdentity = /^(version|group|description)$/.test(key);
    if (isIdentity || (statement.operator === "=" && /^((ext|extra)\.)?\w+$/.test(key) && key !== "buildDir")) {
      if (this.define(statement.path.at(-1)!, statement) || key !== "version") return;
      return this.reading.ignore(statement.file, "The version is computed, so the package has the version 0.0.0.");
    }
    const otherSet = /^sourceSets\.(?!(?:main|test|each|forEach|matching)(?:\.|$))([\w-]+)/.exec(key)?.[1];
    if (otherSet) this.reading.ignore(statement.file, `The source set ${otherSet} is not ported.`);
    else if (
      /(^|\.)(if|else)\.version$/.test(key) ||
      (MOVES_FILES.test(key) && statement.value.length > 0) ||
      key.endsWith("useTestNG")
    ) {
      this.reading.ignore(statement.file, `${key} is not followed.`);
    }
  }

  private setFiles(key: string, { operator }: Statement, values: string[]): boolean {
    const [, name, setting] = /^sourceSets\.(\w+\.\w+)\.(srcDir|include|exclude)s?$/.exec(key) ?? [];
    const fileSet = this.fileSets.get(name);
    if (!fileSet) return false;
    const list = setting === "srcDir" ? "srcDirs" : (setting as "include" | "exclude");
    fileSet[list] = operator === "=" ? values : [...fileSet[list], ...values];
    return true;
  }

  private setTests(key: string, values: string[]): boolean {
    const setting = /^[tT]est\.(?:(?:useJUnit(?:Platform)?|options|filter)\.)?(\w+)$/.exec(key)?.[1] ?? "";
    // A pattern that may name a method is left to the report.
    if (setting.endsWith("TestsMatching") && values.some((one) => /[A-Z]\w*\.[a-z]|\.[a-z]\w*[A-Z]\w*\*?$/.test(one)))
      return false;
    if (/^(in|ex)clude(s|Tags|Categories|TestsMatching)?$/.test(setting)) {
      const name = setting.replace(/cludes$/, "clude").replace("Categories", "Tags");
      this.testLists.set(name, [...(this.testLists.get(name) ?? []), ...values]);
    } else if (/^systemPropert(y|ies)$/.test(setting) && values.length % 2 === 0) {
      for (let at = 0; at < values.length; at += 2) this.systemProperties[values[at]] = values[at + 1];
    } else if (setting === "enableAssertions") this.enablesAssertions = values[0] !== "false";
    else if (setting === "jvmArgs") {
      const { properties, enablesAssertions = this.enablesAssertions, others } = readJvmArguments(values);
      Object.assign(this.systemProperties, properties);
      this.enablesAssertions = enablesAssertions;
      return others.length === 0;
    } else return false;
    return true;
  }

  private describe(key: string, [value]: string[]): boolean {
    if (value === undefined) return false;
    if (/(^|\.)license\.name$/.test(key)) this.licenses.push({ name: value });
    else if (/(^|\.)license\.url$/.test(key) && this.licenses.length > 0) {
      this.licenses.push({ ...this.licenses.pop()!, url: value });
    } else if (/(compileJava|JavaCompile)\.options\.encoding$/.test(key)) this.encoding = value;
    else if (/\.pom\.description$/.test(key) && !this.variables.has("description"))
      this.variables.set("description", value);
    else return false;
    return true;
  }

  private depend({ file, path, value }: Statement, values: string[] | undefined): void {
    const scope = path[path.indexOf("dependencies") + 1];
    if (/^(test)?annotationProcessor$|^k?apt$/i.test(scope)) {
      return noteProcessor(values?.[0]?.split(":")[1] ?? value.map(({ text }) => text).join(""), file, this.reading);
    }
    const words = value.filter(({ kind }) => kind !== "sign").map(({ text }) => text);
    const plain = (text: string): string => text.replace(/[:_-]/g, "").toLowerCase();
    const named = words[0] === "rootProject" ? "" : words[0] === "projects" ? words.slice(1).join("") : undefined;
    const wanted = named ?? (words.includes("project") ? value.find(({ kind }) => kind === "string")?.text : undefined);
    const other = wanted !== undefined && this.projects.find((one) => plain(one.path) === plain(wanted));
    if (other && other !== this.project)
      this.dependencies[scope.startsWith("test") ? "test" : "main"].push(other.folder);
  }

  private apply({ file, path, value }: Statement, values: string[] | undefined): void {
    if (path[0] === "apply" && value[0]?.text === "from") {
      const given = values?.[1] ?? literalsOf(value.slice(2), (name) => this.variable(name))?.[0];
      const script = given && resolve(this.project.folder, given);
      if (!script || kindOf(script) !== "file")
        return this.reading.ignore(file, "A script that it applies is not read.");
      if (this.applied.has(script)) return;
      this.applied.add(script);
      for (const statement of readScript(script)) this.offer(statement, this.project);
      return;
    }
    const plugin =
      value.find(({ kind }) => kind === "string")?.text ?? [...path, ...value.map(({ text }) => text)].join(".");
    if (PLUGINS.test(plugin) && !value.some(({ text }) => text === "false")) {
      this.reading.ignore(file, `The plugin ${plugin.replace(/^plugins\.|`|\.(?=\.)/g, "")} is not run.`);
    }
  }
}

/** `a.set(x)` and `setA(x)` are `a = x`, and `java.sourceSets` is `sourceSets`. */
function normalized(statement: Statement): Statement {
  const path = statement.path.slice(statement.path[0] === "java" && statement.path[1] === "sourceSets" ? 1 : 0);
  const setter = /^set([A-Z]\w*)?$/.exec(path.at(-1) ?? "");
  if (!setter) return { ...statement, path };
  const property = setter[1] ? [setter[1][0].toLowerCase() + setter[1].slice(1)] : [];
  return { ...statement, path: [...path.slice(0, -1), ...property], operator: "=" };
}

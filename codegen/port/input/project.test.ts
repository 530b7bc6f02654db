import { join } from "node:path";
import AdmZip from "adm-zip";
import { tempProject } from "../../../fixtures/support/cli";
import { legalFilesOf } from "./legalFiles";
import { readProject } from "./project";

function read(files, input = ".") {
  const folder = tempProject(files);
  const project = readProject(join(folder, input), join(folder, "out"));
  return { ...project, module: project.modules[0], notes: project.ignored.map(({ file, what }) => `${file}: ${what}`) };
}

const SOURCE = { "src/main/java/a/A.java": "" };
const withPlugins = (plugins, rest = "") =>
  `<project><artifactId>a</artifactId><version>1</version>${rest}<build><plugins>${plugins}</plugins></build></project>`;
const run = (name, goal, configuration = "") =>
  `<plugin><artifactId>${name}</artifactId><executions><execution><goals><goal>${goal}</goal></goals>
    <configuration>${configuration}</configuration></execution></executions></plugin>`;

describe("Maven", () => {
  test("a module takes its version, encoding, test patterns and licences from its parent", () => {
    const { module } = read(
      {
        LICENSE: "text",
        NOTICE: "of all",
        "LICENSES/MIT.txt": "",
        "license-header.txt": "",
        "pom.xml": `<project><artifactId>all</artifactId>
        <properties><project.build.sourceEncoding>\${text}</project.build.sourceEncoding><text>ISO-8859-1</text></properties>
        <build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId>
          <configuration><excludes><exclude>**/*SlowTest.java</exclude></excludes></configuration>
        </plugin></plugins></build></project>`,
        "modules/core/pom.xml": Buffer.from(
          `<?xml version="1.0" encoding="ISO-8859-1"?><project><!-- <version>9</version> -->
        <dependencies><dependency><artifactId>other</artifactId><version>7</version></dependency></dependencies>
        <parent><artifactId>all</artifactId><version>2.1</version><relativePath>../..</relativePath></parent>
        <artifactId><![CDATA[core]]></artifactId><description>Bär &amp; \${project.artifactId}</description>
        <build><sourceDirectory>\${basedir}/java</sourceDirectory></build></project>`,
          "latin1",
        ),
        "modules/core/java/a/A.java": "",
        "modules/core/src/main/resources/META-INF/NOTICE": "of a part",
      },
      "modules/core",
    );
    expect(module).toMatchObject({ name: "core", version: "2.1", encoding: "ISO-8859-1", description: "Bär & core" });
    expect(module.main.sources.paths).toEqual(["a/A.java"]);
    const legal = legalFilesOf(module.folder, module.main.resources);
    expect([...legal.keys()]).toEqual(["LICENSE", "LICENSES/MIT.txt", "NOTICE", "licenses/META-INF/NOTICE"]);
    expect(["ATest", "a.ASlowTest", "a.Helper"].map(module.testSettings.runsClass)).toEqual([true, false, false]);
  });

  test.each(["", "<properties><v>${v}</v></properties>"])(
    "a version without a value is reported (%#)",
    (properties) => {
      const { version, notes } = read({
        ...SOURCE,
        "pom.xml": `<project><version>\${v}</version>${properties}</project>`,
      });
      expect([version, notes]).toEqual([undefined, ["pom.xml: The version ${v} has no value here."]]);
    },
  );

  test("added, templated and generated sources are read", () => {
    const { module, notes } = read({
      ...SOURCE,
      "more/a/More.java": "",
      "src/main/java-templates/a/Version.java": "${project.version}",
      "target/generated-sources/java-templates/a/Version.java": "package a; // stale",
      "target/generated-sources/antlr4/Lexer.java": "// A comment\npackage a.b;",
      "target/generated-test-sources/x/a/Made.java": "package a;",
      "pom.xml": withPlugins(
        run("build-helper-maven-plugin", "add-source", "<sources><source>more</source></sources>") +
          run("templating-maven-plugin", "filter-sources") +
          run("antlr4-maven-plugin", "antlr4") +
          run("maven-enforcer-plugin", "enforce"),
      ),
    });
    expect(module.main.sources.paths).toEqual(["a/A.java", "a/More.java", "a/Version.java", "a/b/Lexer.java"]);
    expect(module.main.sources.readText("a/Version.java")).toBe("1");
    expect(module.test.sources.paths).toEqual(["a/Made.java"]);
    expect(notes).toEqual(["pom.xml: antlr4-maven-plugin (antlr4) is not run."]);
  });

  test("Surefire's groups and properties are followed, and the rest is reported", () => {
    const { module, notes } = read({
      ...SOURCE,
      "src/test/java/ATest.java": "",
      "src/main/kotlin/K.kt": "",
      "pom.xml": withPlugins(
        `<plugin><artifactId>maven-surefire-plugin</artifactId><configuration>
          <groups>fast | small, b</groups><argLine>@{argLine} -Da="x y" -Db=1 -Xss1m</argLine>
          <systemPropertyVariables><b>\${project.version}.0</b><home>\${user.home}</home></systemPropertyVariables>
          <enableAssertions>false</enableAssertions><workingDirectory>target</workingDirectory>
        </configuration></plugin>`,
        "<parent><groupId>g</groupId><artifactId>p</artifactId><version>3</version></parent><properties><excludedGroups>slow</excludedGroups></properties>",
      ),
    });
    expect(module.testSettings).toEqual({
      runsClass: expect.any(Function),
      groups: ["fast | small", "b"],
      excludedGroups: ["slow"],
      systemProperties: { a: "x y", b: "1.0" },
      enablesAssertions: false,
    });
    expect(notes).toEqual(
      [/parent g:p:3/, /workingDirectory/, /\$\{user.home\}/, /K\.kt: .* not Java/].map(expect.stringMatching),
    );
  });
});

describe("Gradle", () => {
  test("a project is known by its folders, and its script is not run", () => {
    const files = {
      "lib/build.gradle": "throw new Error()",
      "lib/src/main/java/A.java": "",
      "lib/src/test/java/Spec.java": "",
    };
    const { module, notes } = read(
      { ...files, "lib/src/main/resources/a/.b": "", "lib/src/main/resources/.gitignore": "" },
      "lib",
    );
    expect([module.name, module.test.sources.paths, module.main.resources.paths]).toEqual([
      "lib",
      ["Spec.java"],
      ["a/.b"],
    ]);
    expect([module.testSettings.runsClass("Spec"), notes]).toEqual([true, []]);
  });

  test.each([
    [
      "build.gradle",
      `def folder = 'java' // sourceSets { main.java.srcDir 'no' }
      version = "1.\${minor}"
      sourceSets {
        main { java { srcDirs = [folder,
          "$projectDir/more"]; exclude '**/draft/**' } }
        test.resources.srcDir file('data')
      }
      test { useJUnitPlatform { excludeTags 'slow' }; systemProperty 'a', 'b'; exclude '**/Slow*' }`,
    ],
    [
      "build.gradle.kts",
      `val folder = "java"
      version = "1." + property("minor")
      java.sourceSets["main"].java.setSrcDirs(listOf(folder))
      sourceSets { named("main") { java.srcDir(layout.projectDirectory.dir("more")); java.exclude("**/draft/**") }
        val test by getting { resources { srcDirs("data") } } }
      tasks.named<Test>("test") { useJUnitPlatform { excludeTags("slow") } }
      tasks.withType<Test>().configureEach { jvmArgs("-Da=b"); filter { excludeTestsMatching("Slow*") } }`,
    ],
  ])("the literal settings of a %s are followed", (name, script) => {
    const files = { ...SOURCE, "java/B.java": "", "java/draft/C.java": "", "more/D.java": "", "data/e.txt": "" };
    const settings = { "settings.gradle": "rootProject.name = 'named'", "gradle.properties": "minor=5\ngroup=g" };
    const { module, notes } = read({ ...files, ...settings, [name]: `\uFEFF${script.replaceAll("\n", "\r\n")}` });
    expect(notes).toEqual([]);
    expect(module).toMatchObject({ name: "named", group: "g", version: "1.5" });
    expect([module.main.sources.paths, module.test.resources.paths]).toEqual([["B.java", "D.java"], ["e.txt"]]);
    expect(module.testSettings).toMatchObject({ excludedGroups: ["slow"], systemProperties: { a: "b" } });
    expect(["a.SlowTest", "a.FastTest"].map(module.testSettings.runsClass)).toEqual([false, true]);
  });

  test.each([
    ["sourceSets.main.java.srcDir generate.outputs", "sourceSets.main.java.srcDir is not followed"],
    ["if (old) sourceSets.main.java.srcDir 'old'", "if.sourceSets.main.java.srcDir is not followed"],
    ["sourceSets.each { it.java.srcDirs = ['x'] }", "sourceSets.each"],
    ["sourceSets.main.java.exclude { it.name == 'x' }", "sourceSets.main.java.exclude"],
    ["sourceSets { jmh { java.srcDir 'x' } }", "The source set jmh is not ported"],
    ["processResources { expand(project.properties) }", "processResources.expand is not followed"],
    ["compileJava.source = fileTree('x')", "compileJava.source is not followed"],
    ["plugins { id 'antlr' }", "The plugin antlr is not run"],
    ["plugins { antlr }", "The plugin antlr is not run"],
    ["apply from: 'absent.gradle'", "A script that it applies is not read"],
    ["version = gitVersion()", "The version is computed"],
    ["test { useTestNG() }", "test.useTestNG is not followed"],
    ["test.filter.includeTestsMatching 'a.BTest.one'", "includeTestsMatching is not followed"],
    ["dependencies { annotationProcessor 'g:maker:1' }", "The annotation processor maker is not run"],
  ])("%s is reported", (script, note) => {
    const { module, notes } = read({ ...SOURCE, "old/B.java": "", "build.gradle": script });
    expect([module.main.sources.paths, notes]).toEqual([["a/A.java"], [expect.stringContaining(note)]]);
  });

  test("subprojects are modules, in the order of their dependencies", () => {
    const files = {
      "settings.gradle":
        "rootProject.name = 'all'\ninclude 'app', ':libs:base'\nproject(':app').projectDir = file('program')",
      "build.gradle":
        "ext { release = '3' }\nsubprojects { version = release }\nproject(':app') { apply from: rootProject.file('app.gradle') }",
      "app.gradle": "dependencies { implementation project(':libs:base') }",
      "program/src/main/java/A.java": "",
      "libs/base/src/main/java/B.java": "",
    };
    const { name, modules, notes } = read(files);
    expect([name, notes, ...modules.map((one) => `${one.name} ${one.version}`)]).toEqual([
      "all",
      [],
      "base 3",
      "app 3",
    ]);
    expect(read(files, "program").modules).toMatchObject([{ name: "app", version: "3" }]);
  });
});

test("a sources jar is named by its pom, or else by its file, and may hold litter and other versions", () => {
  const zip = new AdmZip();
  const litter = [
    "__MACOSX/a/._A.java",
    "a/._A.java",
    "a/.DS_Store",
    "META-INF/versions/11/a/A.java",
    "META-INF/MANIFEST.MF",
  ];
  for (const name of ["a/A.java", "a/table.txt", "META-INF/LICENSE.txt", ...litter])
    zip.addFile(name, Buffer.from("x"));
  const { module, notes } = read({ "my-lib-1.4.0-sources.jar": zip.toBuffer() }, "my-lib-1.4.0-sources.jar");
  expect(module).toMatchObject({ name: "my-lib", version: "1.4.0" });
  expect([module.main.sources.paths, module.main.resources.paths]).toEqual([["a/A.java"], ["a/table.txt"]]);
  expect([...legalFilesOf(module.folder).keys()]).toEqual(["LICENSE.txt"]);
  expect(notes).toEqual([expect.stringContaining("META-INF/versions")]);
  zip.addFile(
    "META-INF/maven/g/real/pom.xml",
    Buffer.from("<project><artifactId>real</artifactId><version>3</version></project>"),
  );
  expect(read({ "x.jar": zip.toBuffer() }, "x.jar")).toMatchObject({ name: "real", version: "3" });
});

test.each([
  [{ ...SOURCE, "pom.xml": "<project>\n<a></b></project>" }, /pom\.xml:2:4: Missing end tag.*\nremedy/],
  [{ "pom.xml": "<project><modules><module>core</module></modules></project>" }, /The module core is not on the disk/],
  [{ "A.class": "" }, /has no Java files/],
])("bad input is explained (%#)", (files, message) => expect(() => read(files)).toThrow(message));

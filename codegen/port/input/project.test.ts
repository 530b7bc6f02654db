import { join } from "node:path";
import AdmZip from "adm-zip";
import { writeAll } from "../../../fixtures/support/cli";
import { withTempFolder } from "../../files/tempFolder";
import { npmVersion } from "../output/packageJson";
import { readProject } from "./project";

const read = (files, input = ".") =>
  withTempFolder((folder) => {
    writeAll(folder, files);
    return readProject(join(folder, input), join(folder, "out"));
  });

const SOURCE = { "src/main/java/a/A.java": "" };

test("a module takes its version, encoding, test patterns and licence from its parent", async () => {
  const project = await read(
    {
      LICENSE: "text",
      "pom.xml": `<project><artifactId>all</artifactId>
        <properties><project.build.sourceEncoding>\${text}</project.build.sourceEncoding><text>ISO-8859-1</text></properties>
        <build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId>
          <configuration><excludes><exclude>**/*SlowTest.java</exclude></excludes></configuration>
        </plugin></plugins></build></project>`,
      "core/pom.xml": Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?><project><!-- <version>9</version> -->
        <dependencies><dependency><artifactId>other</artifactId><version>7</version></dependency></dependencies>
        <parent><artifactId>all</artifactId><version>2.1</version></parent>
        <artifactId><![CDATA[core]]></artifactId><description>Bär &amp; \${project.artifactId}</description>
        <build><sourceDirectory>\${basedir}/java</sourceDirectory></build></project>`,
        "latin1",
      ),
      "core/java/a/A.java": "",
    },
    "core",
  );
  expect(project).toMatchObject({ name: "core", version: "2.1", encoding: "ISO-8859-1", description: "Bär & core" });
  expect(project.sources.paths).toEqual(["a/A.java"]);
  expect([...project.legalFiles.keys()]).toEqual(["LICENSE"]);
  expect(["ATest.java", "a/ASlowTest.java", "a/Helper.java"].map(project.runsTestsOf)).toEqual([true, false, false]);
});

test("a property that is unknown or refers to itself gives no version", async () => {
  for (const properties of ["", "<properties><v>${v}</v></properties>"]) {
    const project = await read({ ...SOURCE, "pom.xml": `<project><version>\${v}</version>${properties}</project>` });
    expect(project.version).toBeUndefined();
  }
});

test("a Gradle project is known by its folders", async () => {
  const files = {
    "lib/build.gradle": "throw new Error()",
    "lib/src/main/java/A.java": "",
    "lib/src/test/java/Spec.java": "",
  };
  const project = await read({ ...files, "lib/src/main/resources/a/b.txt": "" }, "lib");
  expect([project.name, project.tests!.paths, project.resources[0].paths]).toEqual(["lib", ["Spec.java"], ["a/b.txt"]]);
  expect(project.runsTestsOf("Spec.java")).toBe(true);
});

test("a sources jar is named by its pom, or else by its file", async () => {
  const zip = new AdmZip();
  for (const name of ["a/A.java", "a/table.txt", "META-INF/MANIFEST.MF", "META-INF/LICENSE.txt"])
    zip.addFile(name, Buffer.from("x"));
  const plain = await read({ "my-lib-1.4.0-sources.jar": zip.toBuffer() }, "my-lib-1.4.0-sources.jar");
  expect(plain).toMatchObject({ name: "my-lib", version: "1.4.0" });
  expect([plain.sources.paths, plain.resources[0].paths, [...plain.legalFiles.keys()]]).toEqual([
    ["a/A.java"],
    ["a/table.txt"],
    ["LICENSE.txt"],
  ]);
  zip.addFile(
    "META-INF/maven/g/real/pom.xml",
    Buffer.from("<project><artifactId>real</artifactId><version>3</version></project>"),
  );
  expect(await read({ "x.jar": zip.toBuffer() }, "x.jar")).toMatchObject({ name: "real", version: "3" });
});

test.each([
  [{ ...SOURCE, "pom.xml": "<project>\n<a></b></project>" }, /pom\.xml:2:4: Missing end tag.*\nremedy/],
  [{ "pom.xml": "<project><modules><module>core</module></modules></project>" }, /Name one of its modules: core/],
  [{ "A.class": "" }, /has no Java files/],
])("bad input is explained (%#)", (files, message) => expect(read(files)).rejects.toThrow(message));

test.each([
  ["1.2", "1.2.0"],
  ["3.5.5-SNAPSHOT", "3.5.5-SNAPSHOT"],
  ["1.2.3.Final", "1.2.3-Final"],
  ["2024.01.2.07", "2024.1.2-7"],
  [undefined, "0.0.0"],
])("the version %s is npm's %s", (maven, npm) => expect(npmVersion(maven)).toBe(npm));

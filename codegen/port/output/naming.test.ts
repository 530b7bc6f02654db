import { checkedName, licenseField, npmName, npmVersion } from "./naming";

test.each([
  ["1.2", "1.2.0"],
  ["3.5.5-SNAPSHOT", "3.5.5-SNAPSHOT"],
  ["1.2.3.Final", "1.2.3"],
  ["5.3.RELEASE", "5.3.0"],
  ["3.0.0.GA", "3.0.0"],
  ["2.0.RC1", "2.0.0-RC1"],
  ["1.0.0.Final-SNAPSHOT", "1.0.0-SNAPSHOT"],
  ["33.0.0-jre", "33.0.0+jre"],
  ["2024.01.2.07", "2024.1.2+7"],
  [undefined, "0.0.0"],
])("the version %s is npm's %s", (maven, npm) => expect(npmVersion(maven)).toBe(npm));

test("a name that is Node's or says nothing takes the group as its scope", () => {
  const names = ["core", "API", "common", "util", "http", "javashim", "My Lib", "core-utils"];
  expect(names.map((name) => npmName({ name, group: "org.Example", licenses: [] }))).toEqual([
    ...["core", "api", "common", "util", "http", "javashim"].map((name) => `@org.example/${name}`),
    "my-lib",
    "core-utils",
  ]);
  expect(() => checkedName("util")).toThrow(/Use a scope/);
});

test.each([
  [["The Apache Software License, Version 2.0"], [], "Apache-2.0"],
  [["Eclipse Public License, Version 2.0", "Eclipse Distribution License - v 1.0"], [], "(EPL-2.0 OR BSD-3-Clause)"],
  [["The MIT License (MIT)"], [], "MIT"],
  [["BSD"], ["NOTICE", "COPYING"], "SEE LICENSE IN COPYING"],
  [["MIT", "Our own"], ["LICENSE-MIT", "LICENSE-OWN"], "SEE LICENSE IN README.md"],
  [[], [], "UNLICENSED"],
])("the licences %j with the files %j are %s", (names, files, field) => {
  expect(
    licenseField(
      names.map((name) => ({ name })),
      files,
    ),
  ).toBe(field);
});

import {
  addResources,
  Classes,
  ClassLoader,
  FileNotFoundException,
  UnsupportedOperationException,
  URL,
} from "../../index";

const textAt = (url) => Buffer.from(url.openStream().readAllBytes()).toString();

test("an embedded resource has a URL that can be printed, parsed and resolved against", () => {
  addResources((path) => ({ "a b/c": "older", "a b/d": "beside" })[path]);
  addResources((path) => ({ "a b/c": "newer" })[path]);
  const [newer, older] = Classes.resources(ClassLoader.getSystemClassLoader(), "a b/c").toList();
  expect([newer, new URL(older.toURI().toString()), new URL(older, "d")].map(textAt)).toEqual([
    "newer",
    "older",
    "beside",
  ]);
  expect(() => new URL(newer, "d").openStream()).toThrow(FileNotFoundException);
});

test.each(["http://example.invalid/", "file://example.invalid/a", "jar:file:/a.jar!/b"])("%s is not opened", (text) => {
  expect(() => new URL(text).openStream()).toThrow(UnsupportedOperationException);
});

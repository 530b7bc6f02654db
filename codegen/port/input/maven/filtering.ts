// Fills in the properties that a filtered file names.
import { extname, resolve } from "node:path";
import { decodeSource, encodeLike } from "../../../files/readSource";
import type { SourceTree } from "../../../files/sourceTree";
import { readProperties } from "../javaSettings";
import type { Reading } from "../module";
import { changeFiles } from "../trees";
import { type Element, listAt, textAt } from "./element";
import { type Pom, withoutUnknowns } from "./pom";

const IMAGES = ["jpg", "jpeg", "gif", "bmp", "png", "ico"];

/** These differ from one build to the next, or come from a plugin that is not run. */
const OF_THE_BUILD = /^((env|settings|session|java|os|user|git|maven)\.|(buildNumber|timestamp|scmBranch)$)/;

/** `configuration` is that of the plugin that copies the files. */
export function filtered(tree: SourceTree, pom: Pom, configuration: Element | undefined, reading: Reading): SourceTree {
  const filters = [...listAt(pom.project, "build/filters"), ...listAt(configuration, "filters")];
  const ofFilters = new Map(filters.flatMap((path) => [...readProperties(resolve(pom.folder, path))]));
  const valueOf = (name: string, open: readonly string[] = []): string | undefined =>
    pom.property(name) ??
    (open.includes(name) ? undefined : ofFilters.get(name))?.replace(
      /\$\{([^}]+)\}/g,
      (whole, inner: string) => valueOf(inner, [...open, name]) ?? whole,
    );
  const unfiltered = [...IMAGES, ...listAt(configuration, "nonFilteredFileExtensions")].map((one) => one.toLowerCase());
  const encoding = withoutUnknowns(textAt(configuration, "encoding") ?? pom.property("project.build.sourceEncoding"));
  const escapesPaths = textAt(configuration, "escapeWindowsPaths") !== "false";

  const contents = new Map<string, Buffer>();
  for (const path of tree.paths) {
    const [file, extension] = [tree.locate(path), extname(path).slice(1).toLowerCase()];
    if (unfiltered.includes(extension)) continue;
    const own = extension === "properties" ? textAt(configuration, "propertiesEncoding") : undefined;
    const source = decodeOrNot(tree.read(path), file, own ?? encoding);
    if (!source) {
      reading.ignore(file, "It is copied without filtering, since it is not text in the project's encoding.");
      continue;
    }
    const text = fill(source.text, configuration, (name) => {
      const value = valueOf(name);
      if (value === undefined ? OF_THE_BUILD.test(name) : value.includes("${")) {
        reading.ignore(file, `\${${name}} is not filled in, since only a run of the build gives its value.`);
      }
      return escapesPaths && /[a-z]:\\/i.test(value ?? "") ? value!.replace(/\\\\?/g, "\\\\") : value;
    });
    contents.set(path, encodeLike(source, text, file));
  }
  return changeFiles(tree, (path) => contents.get(path) ?? tree.read(path));
}

function decodeOrNot(...args: Parameters<typeof decodeSource>): ReturnType<typeof decodeSource> | undefined {
  try {
    return decodeSource(...args);
  } catch {
    return undefined;
  }
}

/** A name without a value stays. Where one sign both opens and closes, the closing one may then open the next name. */
function fill(text: string, configuration: Element | undefined, valueOf: (name: string) => string | undefined): string {
  const usual = textAt(configuration, "useDefaultDelimiters") === "false" ? [] : ["${*}", "@"];
  const delimiters = [...listAt(configuration, "delimiters"), ...usual].map((one) => one.split("*"));
  const escape = textAt(configuration, "escapeString");
  let result = "";
  for (let at = 0; at < text.length;) {
    const isEscaped = escape !== undefined && text.startsWith(escape, at);
    const start = isEscaped ? at + escape.length : at;
    const [open, close = open] = delimiters.find(([sign]) => text.startsWith(sign, start)) ?? [];
    if (open === undefined) {
      result += text[at++];
      continue;
    }
    const nameStart = start + open.length;
    const end = text.indexOf(close!, nameStart);
    const name = text.slice(nameStart, end);
    const isClosed = !isEscaped && end >= 0 && !name.includes("\n");
    const value = isClosed && name !== "" ? valueOf(name) : undefined;
    const isWhole = value !== undefined || (isClosed && (open !== close || name === ""));
    at = isWhole ? end + close!.length : nameStart;
    result += value ?? text.slice(start, at);
  }
  return result;
}

// From Maven's names, versions and licences to npm's.
import { builtinModules } from "node:module";
import { UserError } from "../../files/userError";
import type { Identity, License } from "../input/module";

/** npm refuses these, or the package would import itself. */
const IMPOSSIBLE = [...builtinModules, "node_modules", "favicon.ico", "javashim"];
/** These say nothing without their group. */
const GENERIC = ["core", "api", "common"];

const MAX_NAME_LENGTH = 214;

export function npmName({ name, group }: Identity, isTaken = (_name: string) => false): string {
  const plain = urlSafe(name) || "library";
  const needsScope = IMPOSSIBLE.includes(plain) || GENERIC.includes(plain) || isTaken(plain);
  return needsScope ? `@${urlSafe(group ?? "") || "ported"}/${plain}` : plain;
}

function urlSafe(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^a-z0-9._-]+/g, "-")
    .replace(/^[._-]+/, "")
    .slice(0, 100);
}

export function checkedName(name: string): string {
  const isWellFormed = /^(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/.test(name) && name.length <= MAX_NAME_LENGTH;
  if (isWellFormed && !IMPOSSIBLE.includes(name)) return name;
  throw new UserError(
    `"${name}" cannot be the name of an npm package`,
    `Use ${isWellFormed ? "a scope" : "lower case"}, as in --name @scope/my-library.`,
  );
}

const RELEASE_LABEL = /^(final|release|ga)$/i;
const PRERELEASE_LABEL = /^((alpha|beta|milestone|rc|cr|snapshot|ea|preview|pre|dev)\d*|[abm]\d+)$/i;

/**
 * To npm, whatever follows a hyphen is a prerelease. To Maven only some words are, so the others follow a plus:
 * `1.2` is `1.2.0`, `1.2.3.Final` is `1.2.3`, `2.0.RC1` is `2.0.0-RC1`, and `33.0-jre` is `33.0.0+jre`.
 */
export function npmVersion(version = ""): string {
  const [, numbers = "", rest] = /^v?(\d+(?:\.\d+){0,2})?(.*)$/s.exec(version)!;
  const withoutZeros = (part: string): string => part.replace(/^0+(?=\d+$)/, "");
  const release = [0, 1, 2].map((index) => withoutZeros(numbers.split(".")[index] || "0")).join(".");
  const labels = (rest.match(/[A-Za-z0-9]+/g) ?? []).filter((label) => !RELEASE_LABEL.test(label)).map(withoutZeros);
  if (labels.length === 0) return release;
  return `${release}${labels.some((label) => PRERELEASE_LABEL.test(label)) ? "-" : "+"}${labels.join(".")}`;
}

/** How POMs name licences, in words or by address. Names that leave a doubt, such as "BSD" and "GPL 2", are not here. */
const SPDX_NAMES: Readonly<Record<string, RegExp>> = {
  "Apache-2.0":
    /^(the )?(apache( software)?( licen[cs]e)?|asl|al)( version| v)? ?2( 0)?( licen[cs]e)?$|apache org licenses license 2 0/,
  MIT: /^(the )?mit( licen[cs]e)?( mit)?$|opensource org licenses? mit( license php)?$/,
  "BSD-2-Clause":
    /^(the )?(bsd( licen[cs]e)? 2 clause|2 clause bsd|simplified bsd)( licen[cs]e)?$|licenses? bsd 2 clause$/,
  "BSD-3-Clause":
    /^(the )?(bsd( licen[cs]e)? 3 clause|(3 clause|new|revised|modified) bsd|eclipse distribution license v(ersion)? ?1 0|edl 1 0)( licen[cs]e)?$|licenses? bsd 3 clause$/,
  "EPL-1.0": /^(eclipse public license|epl)( version| v)? ?1 0$/,
  "EPL-2.0": /^(eclipse public license|epl)( version| v)? ?2 0$/,
  "MPL-2.0": /^(mozilla public license|mpl)( version| v)? ?2 0$/,
  "CC0-1.0": /^cc0( 1 0)?( universal)?$/,
  ISC: /^isc( licen[cs]e)?$/,
  Unlicense: /^(the )?unlicense$/,
};

const SPDX_ID = /^((A|L)?GPL-\d\.\d-(only|or-later)|MIT-0|0BSD|Zlib|BSL-1\.0|CDDL-1\.[01]|UPL-1\.0|EUPL-1\.[12])$/;

function spdxId({ name, url }: License): string | undefined {
  if (SPDX_ID.test(name)) return name;
  const [words, address] = [name, url ?? ""].map((text) =>
    text
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, " ")
      .trim(),
  );
  const idFor = (text: string): string | undefined => Object.keys(SPDX_NAMES).find((id) => SPDX_NAMES[id].test(text));
  return idFor(words) ?? (/\b(with|and|or)\b/.test(words) ? undefined : idFor(address));
}

/** The `license` of package.json. Where the licence has no certain SPDX name, it points to the text. */
export function licenseField(licenses: readonly License[], legalFiles: readonly string[]): string {
  const ids = [...new Set(licenses.map(spdxId))];
  if (ids.length > 0 && !ids.includes(undefined)) return ids.length > 1 ? `(${ids.join(" OR ")})` : ids[0]!;
  const texts = legalFiles.filter((path) => /^[^/]*(licen[cs]e|copying)[^/]*$/i.test(path));
  const main = texts.find((path) => /^(licen[cs]es?|copying)(\.(txt|md))?$/i.test(path));
  if (main || texts.length === 1) return `SEE LICENSE IN ${main ?? texts[0]}`;
  // The README names the licences and their files.
  return licenses.length + legalFiles.length > 0 ? "SEE LICENSE IN README.md" : "UNLICENSED";
}

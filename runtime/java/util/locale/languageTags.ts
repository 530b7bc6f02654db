// Reads and writes the language tags of BCP 47.
import { type Extensions, extensionText, NO_EXTENSIONS } from "./extensions";

export type Fields = readonly [language: string, script: string, country: string, variant: string];

export const LANGUAGE = /^[a-z]{2,8}$/i;
export const SCRIPT = /^[a-z]{4}$/i;
export const COUNTRY = /^([a-z]{2}|\d{3})$/i;
export const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;
export const EXTENSION_SUBTAG = /^[a-z\d]{2,8}$/i;
export const PRIVATE_SUBTAG = /^[a-z\d]{1,8}$/i;

/** Tags from before the grammar, each with what it is read as. */
const LEGACY =
  " art-lojban=jbo cel-gaulish=xtg-x-cel-gaulish en-gb-oed=en-GB-x-oed i-ami=ami i-bnn=bnn i-default=en-x-i-default" +
  " i-enochian=und-x-i-enochian i-hak=hak i-klingon=tlh i-lux=lb i-mingo=see-x-i-mingo i-navajo=nv i-pwn=pwn" +
  " i-tao=tao i-tay=tay i-tsu=tsu no-bok=nb no-nyn=nn sgn-be-fr=sfb sgn-be-nl=vgt sgn-ch-de=sgg zh-guoyu=cmn" +
  " zh-hakka=hak zh-min=nan-x-zh-min zh-min-nan=nan zh-xiang=hsn";

export const asciiLower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
export const asciiUpper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** What a tag says up to its first fault. */
export interface ParsedTag {
  readonly fields: Fields;
  readonly extensions: Extensions;
  readonly fault: readonly [message: string, index: number] | undefined;
}

function takeWhile(subtags: string[], kind: RegExp, limit = Infinity): string[] {
  const count = subtags.findIndex((subtag) => !kind.test(subtag));
  return subtags.splice(0, Math.min(count < 0 ? Infinity : count, limit));
}

/** Java keeps a variant that BCP 47 does not allow behind `x-lvariant`. */
export function splitPrivateUse(text: string): [privateUse: string, variants: string[]] {
  const [, privateUse = text, variants] = /^(|.*?-)lvariant-(.+)/i.exec(text) ?? [];
  return variants ? [privateUse.slice(0, -1), variants.split("-")] : [text, []];
}

export function parseTag(given: string): ParsedTag {
  const legacy = LEGACY.split(" ").find((entry) => entry.startsWith(`${asciiLower(given)}=`));
  const tag = legacy?.split("=")[1] ?? given;
  const subtags = tag.split("-");
  const [primary = ""] = takeWhile(subtags, LANGUAGE, 1);
  const take = (kind: RegExp, limit?: number): string[] => (primary ? takeWhile(subtags, kind, limit) : []);
  const [language = primary === "und" ? "" : primary] = take(/^[a-z]{3}$/i, 3);
  const [script = ""] = take(SCRIPT, 1);
  const [country = ""] = take(COUNTRY, 1);
  const variants = take(VARIANT);
  const extensions = new Map<string, string>();
  const index = (): number => tag.length - subtags.join("-").length;
  let fault: ParsedTag["fault"];
  while (!fault && !extensions.has("x") && (primary ? /^[a-z]$/i : /^x$/i).test(subtags[0] ?? "")) {
    const [start, singleton] = [index(), subtags.shift()!];
    const key = asciiLower(singleton);
    const value = takeWhile(subtags, key === "x" ? PRIVATE_SUBTAG : EXTENSION_SUBTAG).join("-");
    if (!value) fault = [key === "x" ? "Incomplete privateuse" : `Incomplete extension '${singleton}'`, start];
    else if (!extensions.has(key)) extensions.set(key, value);
  }
  if (subtags.length > 0) fault ??= [subtags[0] ? `Invalid subtag: ${subtags[0]}` : "Empty subtag", index()];
  return { fields: [language, script, country, variants.join("_")], extensions, fault };
}

/** What is ill-formed is left out. */
export function tagOf([language, script, country, variant]: Fields, extensions = NO_EXTENSIONS): string {
  if (`${language}_${country}_${variant}` === "no_NO_NY") return tagOf(["nn", script, country, ""], extensions);
  const subtags = variant.split("_");
  const variants = takeWhile(subtags, VARIANT);
  const others = takeWhile(subtags, PRIVATE_SUBTAG);
  const privateUse = [extensions.get("x"), ...(others.length > 0 ? ["lvariant", ...others] : [])].filter(Boolean);
  const open = extensionText(new Map([...extensions].filter(([key]) => key !== "x")));
  const middle = [script, COUNTRY.test(country) ? country : "", ...variants, open].filter(Boolean);
  const first = LANGUAGE.test(language) ? [language] : middle.length > 0 || privateUse.length === 0 ? ["und"] : [];
  return [...first, ...middle, ...(privateUse.length > 0 ? ["x", ...privateUse] : [])].join("-");
}

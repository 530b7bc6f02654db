// The characters of RFC 2396, as `java.net.URI` widens it, and their escapes.
import { utf8 } from "../../nio/charset/utf8";

const UNRESERVED = String.raw`\w\-!.~'()*`;

/** What each part may hold besides escapes and "other" characters, as the inside of a regular expression's class. */
export const LEGAL = {
  any: `${UNRESERVED};/?:@&=+$,[\\]`,
  path: `${UNRESERVED};/:@&=+$,`,
  userInfo: `${UNRESERVED};:&=+$,`,
  registry: `${UNRESERVED};:@&=+$,`,
  server: `${UNRESERVED};:@&=+$,[\\]`,
};

/** Beyond ASCII, only controls and spaces are illegal. */
const BLANK = String.raw`\x80-\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;

const patterns = /* @__PURE__ */ new Map<string, RegExp>();

/** Finds each character that is not of `legal`, nor an "other" one. */
export function illegalIn(legal: string): RegExp {
  if (!patterns.has(legal)) patterns.set(legal, new RegExp(`[^${legal}\\x80-\\uffff]|[${BLANK}]`, "g"));
  return patterns.get(legal)!;
}

export function percentEncoded(text: string): string {
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return Array.from(new TextEncoder().encode(text), escape).join("");
}

/** Escapes what a part may not hold. */
export function quote(text: string, legal: string): string {
  return text.replace(illegalIn(legal), (character) => percentEncoded(character.normalize("NFC")));
}

/** Bytes that are no UTF-8 give the replacement character. */
export function unquote(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    const bytes = Int8Array.from(run.slice(1).split("%"), (digits) => parseInt(digits, 16));
    return utf8.decode(bytes);
  });
}

// Schemes, hosts and the digits of escapes are the same in either case.
import type { int } from "../../../primitives";
import { compareTo, hashCode } from "../../lang/strings/equality";
import type { Parts } from "./parts";

type Key = string | int | undefined;

const withUpperEscapes = (text: string | undefined): Key => text?.replace(/%..?/gs, (escape) => escape.toUpperCase());
const withLowerEscapes = (text: string | undefined): Key => text?.replace(/%..?/gs, (escape) => escape.toLowerCase());

function compareKeys(a: Key, b: Key): int {
  if (a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
  return typeof a === "string" ? compareTo(a, b as string) : (a - (b as int)) | 0;
}

export function compareUris(a: Parts, b: Parts): int {
  const areServers = a.authority?.host !== undefined && b.authority?.host !== undefined;
  const keysOf = ({ scheme, opaque, authority, path, query, fragment }: Parts): Key[] => [
    scheme?.toLowerCase(),
    withLowerEscapes(opaque),
    ...(areServers
      ? [withLowerEscapes(authority!.userInfo), authority!.host!.toLowerCase(), authority!.port ?? -1]
      : [withLowerEscapes(authority?.text)]),
    ...[path, query, fragment].map(withLowerEscapes),
  ];
  const others = keysOf(b);
  return keysOf(a).reduce<int>((order, key, at) => order || compareKeys(key, others[at]), 0);
}

export function hashUri({ scheme, opaque, authority, path, query, fragment }: Parts): int {
  let hash = 0;
  const add = (text: string | undefined): void => {
    if (text !== undefined) hash = (Math.imul(hash, 127) + hashCode(withUpperEscapes(text) as string)) | 0;
  };
  const addLetters = (text = ""): void => {
    for (const letter of text.toLowerCase()) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0;
  };
  addLetters(scheme);
  [fragment, opaque, path, query].forEach(add);
  if (authority?.host === undefined) add(authority?.text);
  else {
    add(authority.userInfo);
    addLetters(authority.host);
    hash = (hash + Math.imul(1949, authority.port ?? -1)) | 0;
  }
  return hash;
}

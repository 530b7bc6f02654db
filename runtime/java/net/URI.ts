import type { int, Reference } from "../../primitives";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import { URISyntaxException } from "./exceptions";
import { LEGAL, percentEncoded, quote, unquote } from "./uri/characters";
import { compareUris, hashUri } from "./uri/comparison";
import { type Parts, parseUri, prefixed, printUri, quoteAfterAddress, serverText } from "./uri/parts";
import { normalPath } from "./uri/paths";
import { URL } from "./URL";

type Text = string | null;
type Arguments =
  | [text: Text]
  | [scheme: Text, specificPart: Text, fragment: Text]
  | [scheme: Text, host: Text, path: Text, fragment: Text]
  | [scheme: Text, authority: Text, path: Text, query: Text, fragment: Text]
  | [scheme: Text, userInfo: Text, host: Text, port: int, path: Text, query: Text, fragment: Text];

const quoted = (text: Text, legal: string): Text => text && quote(text, legal);
const decoded = (text: string | undefined): Text => (text === undefined ? null : unquote(text));

function hierarchyText(scheme: Text, authority: Text, path: Text, query: Text, fragment: Text): string {
  const text = [
    prefixed("", scheme, ":"),
    prefixed("//", authority),
    quoted(path, LEGAL.path),
    prefixed("?", quoted(query, LEGAL.any)),
    prefixed("#", quoted(fragment, LEGAL.any)),
  ].join("");
  if (scheme !== null && path && !path.startsWith("/"))
    throw new URISyntaxException(text, "Relative path in absolute URI");
  return text;
}

/** What a constructor's arguments spell. */
function textOf(args: Arguments): string {
  if (args.length === 1) return nonNull(args[0]);
  if (args.length === 4) return textOf([args[0], null, args[1], -1, args[2], null, args[3]]);
  if (args.length === 3) {
    const [scheme, part, fragment] = args;
    // Java drops a part whose bracket opens no IPv6 address.
    const isDropped = part === null || (part.startsWith("//[") && !(part.includes("]") && part.includes(":")));
    const specific = isDropped ? "" : quoteAfterAddress(part, "//", LEGAL.any);
    return prefixed("", scheme, ":") + specific + prefixed("#", quoted(fragment, LEGAL.any));
  }
  if (args.length === 5) {
    const [scheme, authority, ...rest] = args;
    return hierarchyText(scheme, authority && quoteAfterAddress(authority, "", LEGAL.server), ...rest);
  }
  const [scheme, userInfo, host, port, ...rest] = args;
  return hierarchyText(
    scheme,
    host === null ? null : serverText(quoted(userInfo, LEGAL.userInfo), host, port),
    ...rest,
  );
}

/** A reference as in RFC 2396. Given its parts, a constructor escapes what they may not hold. */
export class URI extends JavaObject implements Comparable<URI> {
  protected static override readonly "~name": string = "java.net.URI";
  protected static readonly "~serializable": boolean = true;

  #text: string;
  #parts: Parts;

  constructor(text: Text);
  constructor(scheme: Text, specificPart: Text, fragment: Text);
  constructor(scheme: Text, host: Text, path: Text, fragment: Text);
  constructor(scheme: Text, authority: Text, path: Text, query: Text, fragment: Text);
  constructor(scheme: Text, userInfo: Text, host: Text, port: int, path: Text, query: Text, fragment: Text);
  constructor(...args: Arguments) {
    super();
    this.#text = textOf(args);
    this.#parts = parseUri(this.#text, args.length === 4 || args.length === 7);
  }

  /** @throws IllegalArgumentException where the constructor would throw `URISyntaxException`. */
  static create(text: Text): URI {
    try {
      return new URI(text);
    } catch (thrown) {
      throw thrown instanceof URISyntaxException ? new IllegalArgumentException(thrown.getMessage(), thrown) : thrown;
    }
  }

  static #of(parts: Parts): URI {
    const uri = new URI("");
    [uri.#text, uri.#parts] = [printUri(parts), parts];
    return uri;
  }

  /** @throws URISyntaxException if it has an authority that is no server's. */
  parseServerAuthority(): URI {
    const { authority } = this.#parts;
    if (authority && authority.host === undefined) this.#parts = parseUri(this.#text, true);
    return this;
  }

  normalize(): URI {
    const path = this.#parts.path && normalPath(this.#parts.path);
    return path === this.#parts.path ? this : URI.#of({ ...this.#parts, path });
  }

  /** RFC 2396, 5.2. */
  resolve(reference: URI | null): URI;
  resolve(reference: Text): URI;
  resolve(given: URI | Text): URI {
    const reference = typeof given === "string" ? URI.create(given) : nonNull(given);
    const [base, child] = [this.#parts, reference.#parts];
    if (base.path === undefined || child.path === undefined || child.scheme) return reference;
    if (child.authority) return URI.#of({ ...child, scheme: base.scheme });
    const { fragment } = child;
    if (child.path === "" && child.query === undefined && fragment !== undefined)
      return fragment === base.fragment ? this : URI.#of({ ...base, fragment });
    const folder = base.path.slice(0, base.path.lastIndexOf("/") + 1) || (base.scheme && child.path ? "/" : "");
    const path = child.path.startsWith("/") ? child.path : normalPath(folder + child.path);
    return URI.#of({ ...child, scheme: base.scheme, authority: base.authority, path });
  }

  /** What remains of `other` after this URI, or `other` itself if it does not lie below. */
  relativize(other: URI | null): URI {
    const [base, child] = [this.#parts, nonNull(other).#parts];
    if (base.path === undefined || child.path === undefined) return other!;
    const rootOf = ({ scheme, authority }: Parts): Parts => ({
      scheme,
      authority: authority && { text: authority.text },
    });
    if (compareUris(rootOf(base), rootOf(child)) !== 0) return other!;
    const [start, path] = [normalPath(base.path), normalPath(child.path)];
    const prefix = start === path || start.endsWith("/") ? start : `${start}/`;
    if (!path.startsWith(prefix)) return other!;
    return URI.#of({ path: path.slice(prefix.length), query: child.query, fragment: child.fragment });
  }

  toURL(): URL {
    if (!this.isAbsolute()) throw new IllegalArgumentException("URI is not absolute");
    return new URL(this.#text);
  }

  getScheme(): Text {
    return this.#parts.scheme ?? null;
  }

  isAbsolute(): boolean {
    return this.#parts.scheme !== undefined;
  }

  isOpaque(): boolean {
    return this.#parts.path === undefined;
  }

  getRawSchemeSpecificPart(): string {
    const { scheme, fragment } = this.#parts;
    return this.#text.slice(prefixed("", scheme, ":").length, this.#text.length - prefixed("#", fragment).length);
  }

  /** What stands in brackets is taken for an IPv6 address, whose scope follows a bare percent sign. */
  getSchemeSpecificPart(): string {
    return unquoteOutsideBrackets(this.getRawSchemeSpecificPart());
  }

  getRawAuthority(): Text {
    return this.#parts.authority?.text ?? null;
  }

  getAuthority(): Text {
    const text = this.getRawAuthority();
    return text && unquoteOutsideBrackets(text);
  }

  getRawUserInfo(): Text {
    return this.#parts.authority?.userInfo ?? null;
  }

  getUserInfo(): Text {
    return decoded(this.#parts.authority?.userInfo);
  }

  getHost(): Text {
    return this.#parts.authority?.host ?? null;
  }

  /** -1 if it has none. */
  getPort(): int {
    return this.#parts.authority?.port ?? -1;
  }

  getRawPath(): Text {
    return this.#parts.path ?? null;
  }

  getPath(): Text {
    return decoded(this.#parts.path);
  }

  getRawQuery(): Text {
    return this.#parts.query ?? null;
  }

  getQuery(): Text {
    return decoded(this.#parts.query);
  }

  getRawFragment(): Text {
    return this.#parts.fragment ?? null;
  }

  getFragment(): Text {
    return decoded(this.#parts.fragment);
  }

  compareTo(other: URI | null): int {
    return compareUris(this.#parts, comparand(other, URI).#parts);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof URI && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return hashUri(this.#parts);
  }

  override toString(): string {
    return this.#text;
  }

  /** With the other characters composed, and escaped as UTF-8. */
  toASCIIString(): string {
    return this.#text.normalize("NFC").replace(/[^\0-\x7f]+/g, percentEncoded);
  }
}

function unquoteOutsideBrackets(text: string): string {
  return text.replace(/\[[^\]]*|[^[]+/g, (run) => (run.startsWith("[") ? run : unquote(run)));
}

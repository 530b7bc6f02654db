// A URI's parts, from its text and back (RFC 2396, appendix A).
import type { int } from "../../../primitives";
import { URISyntaxException } from "../exceptions";
import { LEGAL, quote } from "./characters";
import { readHost } from "./hosts";
import { Scanner } from "./Scanner";

export interface Authority {
  readonly text: string;
  /** Only the authority of a server has these. */
  readonly userInfo?: string;
  readonly host?: string;
  readonly port?: int;
}

/** Each with its escapes. A URI has either `opaque` or a path. */
export interface Parts {
  readonly scheme?: string;
  readonly opaque?: string;
  readonly authority?: Authority;
  readonly path?: string;
  readonly query?: string;
  readonly fragment?: string;
}

/** @param needsServer Whether an authority that is no server's is a fault. */
export function parseUri(text: string, needsServer: boolean): Parts {
  const scanner = new Scanner(text);
  const [colon, end] = [scanner.until(":/?#", 0), scanner.until("#", 0)];
  let parts: Parts;
  if (text[colon] !== ":") parts = readHierarchy(scanner, 0, end, needsServer);
  else {
    if (colon === 0) scanner.fail("Expected scheme name", 0);
    const scheme = scanner.take("scheme name", /^[a-z][a-z\d+.-]*/i, 0, colon);
    if (colon + 1 === end) scanner.fail("Expected scheme-specific part", end);
    parts =
      text[colon + 1] === "/"
        ? { scheme, ...readHierarchy(scanner, colon + 1, end, needsServer) }
        : { scheme, opaque: scanner.take("opaque part", LEGAL.any, colon + 1, end) };
  }
  return end < text.length ? { ...parts, fragment: scanner.take("fragment", LEGAL.any, end + 1, text.length) } : parts;
}

function readHierarchy(scanner: Scanner, start: int, end: int, needsServer: boolean): Parts {
  const hasSlashes = scanner.text.startsWith("//", start);
  const pathStart = hasSlashes ? scanner.until("/?#", start + 2) : start;
  const hasAuthority = pathStart > start + 2;
  if (hasSlashes && !hasAuthority && pathStart === scanner.text.length) scanner.fail("Expected authority", pathStart);
  const pathEnd = scanner.until("?", pathStart, end);
  return {
    authority: hasAuthority ? readAuthority(scanner, start + 2, pathStart, needsServer) : undefined,
    path: scanner.take("path", LEGAL.path, pathStart, pathEnd),
    query: pathEnd < end ? scanner.take("query", LEGAL.any, pathEnd + 1, end) : undefined,
  };
}

function readAuthority(scanner: Scanner, start: int, end: int, needsServer: boolean): Authority {
  const text = scanner.text.slice(start, end);
  // The scope of an IPv6 address follows a bare percent sign.
  const mayBeServer = scanner.afterLegal(LEGAL.server + (text[0] === "]" ? "" : "%"), start, end) === end;
  const mayBeRegistry = scanner.afterLegal(LEGAL.registry, start, end) === end;
  if (!mayBeServer) scanner.fail("Illegal character in authority", start);
  try {
    return { text, ...readServer(scanner, start, end) };
  } catch (thrown) {
    if (thrown instanceof URISyntaxException && mayBeRegistry && !needsServer) return { text };
    throw thrown;
  }
}

function readServer(scanner: Scanner, start: int, end: int): Omit<Authority, "text"> {
  const sign = scanner.until("@", start, end);
  const userInfo = sign < end ? scanner.take("user info", LEGAL.userInfo, start, sign) : undefined;
  const hostStart = sign < end ? sign + 1 : start;
  const hostEnd = readHost(scanner, hostStart, end);
  if (hostEnd < end && scanner.text[hostEnd] !== ":") scanner.fail("Expected port number", hostEnd);
  const digits = hostEnd < end ? scanner.take("port number", /^\d*/, hostEnd + 1, end) : "";
  if (Number(digits) > 0x7fffffff) scanner.fail("Malformed port number", hostEnd + 1);
  return { userInfo, host: scanner.text.slice(hostStart, hostEnd), port: digits ? Number(digits) : undefined };
}

export function prefixed(prefix: string, text: string | null | undefined, suffix = ""): string {
  return text === null || text === undefined ? "" : prefix + text + suffix;
}

/** The text of a server's authority. An IPv6 address gets its brackets. */
export function serverText(userInfo: string | null | undefined, host: string, port: int): string {
  const isBare = host.includes(":") && !host.startsWith("[") && !host.endsWith("]");
  return prefixed("", userInfo, "@") + (isBare ? `[${host}]` : host) + (port === -1 ? "" : `:${port}`);
}

/** Escapes a part, but for an IPv6 address that follows `lead`. */
export function quoteAfterAddress(text: string, lead: string, legal: string): string {
  const hasBracket = text.startsWith(`${lead}[`);
  const end = hasBracket && text.includes(":") ? text.indexOf("]") + 1 : 0;
  return text.slice(0, end) + quote(text.slice(end), legal);
}

/** The text of parts that were not read from one. */
export function printUri({ scheme, opaque, authority, path, query, fragment }: Parts): string {
  const server = authority?.host && serverText(authority.userInfo, authority.host, authority.port ?? -1);
  const specific = opaque ?? prefixed("//", server ?? authority?.text) + path + prefixed("?", query);
  return prefixed("", scheme, ":") + specific + prefixed("#", fragment);
}

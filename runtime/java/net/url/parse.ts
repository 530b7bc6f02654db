// How `java.net.URL` reads a string. It is older and laxer than `URI`, and checks little but the host and port.
import type { int } from "../../../primitives";
import { Integer } from "../../lang/Integer";
import { IllegalArgumentException, NullPointerException, RuntimeException } from "../../lang/Throwable";
import { MalformedURLException, URISyntaxException } from "../exceptions";
import { readHost } from "../uri/hosts";
import { prefixed } from "../uri/parts";
import { Scanner } from "../uri/Scanner";

interface Server {
  readonly authority: string | null;
  readonly userInfo: string | null;
  readonly host: string | null;
  readonly port: int;
}

export interface Location extends Server {
  readonly protocol: string;
  readonly path: string;
  readonly query: string | null;
  readonly ref: string | null;
}

/** Java's protocols with their default ports, and `resource`, which is that of `addResources`. */
export const DEFAULT_PORTS: Readonly<Record<string, int>> = {
  ...{ file: -1, ftp: 21, http: 80, https: 443 },
  ...{ jar: -1, jmod: -1, jrt: -1, mailto: -1, resource: -1 },
};

const NO_SERVER: Server = { authority: null, userInfo: null, host: "", port: -1 };

export function knownProtocol(protocol: string): string {
  if (!Object.hasOwn(DEFAULT_PORTS, protocol)) throw new MalformedURLException(`unknown protocol: ${protocol}`);
  return protocol;
}

/** The text before a separator, and that after it if there is one. */
export function splitAt(text: string, index: int): [string, string | null] {
  return index < 0 ? [text, null] : [text.slice(0, index), text.slice(index + 1)];
}

export function printUrl({ protocol, authority, path, query, ref }: Location): string {
  return `${protocol}:${authority ? `//${authority}` : ""}${path}${prefixed("?", query)}${prefixed("#", ref)}`;
}

export function parseUrl(context: Location | undefined, spec: string | null): Location {
  try {
    if (spec === null) throw new NullPointerException('Cannot invoke "String.length()" because "spec" is null');
    return checkedHost(resolve(context, spec));
  } catch (thrown) {
    if (!(thrown instanceof RuntimeException)) throw thrown;
    throw new MalformedURLException(thrown.getMessage()).initCause(thrown);
  }
}

function resolve(context: Location | undefined, spec: string): Location {
  const text = spec.replace(/^[\0- ]*(url:)?|[\0- ]+$/gi, "");
  const named = new RegExp(String.raw`^\p{L}[\p{L}\p{Nd}.+-]*(?=:)`, "u").exec(text)?.[0];
  const inherits = !named || (named.toLowerCase() === context?.protocol && context.path.startsWith("/"));
  const base = inherits ? context : undefined;
  if (!base && !named) throw new MalformedURLException(`no protocol: ${spec}`);
  const protocol = knownProtocol(base?.protocol ?? named!.toLowerCase());
  const afterProtocol = named ? text.slice(named.length + 1) : text;
  const [rest, ref] = splitAt(afterProtocol, afterProtocol.indexOf("#"));
  if (protocol === "mailto") return { ...mailbox(rest), protocol };
  if (protocol === "jar") return { ...jarEntry(base, rest, ref), protocol };
  if (base && rest === "") return { ...base, ref: ref ?? base.ref };

  const [target, query] = splitAt(rest, rest.indexOf("?"));
  const authority = /^\/\/(?!\/\/)([^/]*)/.exec(target)?.[1];
  const server = authority === undefined ? (base ?? NO_SERVER) : serverOf(authority);
  const given = authority === undefined ? target : target.slice(2 + authority.length);
  const inherited = authority ? "" : base?.path;
  const path = target === "" && inherited !== undefined ? folderOf(inherited) || "/" : pathOf(inherited, given, server);
  return { ...server, host: server.host ?? "", protocol, path, query, ref };
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

function pathOf(inherited: string | undefined, given: string, { authority }: Server): string {
  if (given === "") return inherited ?? "";
  if (given.startsWith("/")) return given;
  const root = authority === null ? "" : "/";
  return inherited ? withoutDots((folderOf(inherited) || root) + given) : root + given;
}

/** Unlike a URI's, the path keeps its empty segments. A first segment without a slash before it stays too. */
function withoutDots(path: string): string {
  const [first, ...segments] = path.split("/");
  const kept: string[] = [];
  for (const [at, segment] of segments.entries()) {
    const isLast = at === segments.length - 1;
    const goesUp = segment === ".." && kept.length > 0 && (isLast || `${first}/${kept}` !== "/..");
    if (goesUp) kept.pop();
    if (!goesUp && segment !== ".") kept.push(segment);
    else if (isLast) kept.push("");
  }
  return [first, ...kept].join("/").replace(/^\.\/(?=.)/s, "");
}

function serverOf(authority: string): Server {
  const pieces = authority.split("@");
  if (pieces.length > 2) return { ...NO_SERVER, authority };
  const [userInfo, address] = pieces.length === 2 ? pieces : [null, authority];
  let [host, digits] = splitAt(address!, address!.indexOf(":"));
  if (address!.startsWith("[")) {
    const end = address!.indexOf("]") + 1;
    [host, digits] = splitAt(address!, end);
    if (end > 3 && !isIpv6(host)) throw new IllegalArgumentException(`Invalid host: ${host}`);
    if (end <= 3 || (address![end] ?? ":") !== ":")
      throw new IllegalArgumentException(`Invalid authority field: ${authority}`);
  }
  const port = digits ? Integer.parseInt(digits, 0, digits.length, 10) : -1;
  if (port < -1) throw new IllegalArgumentException(`Invalid port number :${port}`);
  return { authority, userInfo, host, port };
}

/** Zeros may lead a group, and a scope may hold anything. */
function isIpv6(bracketed: string): boolean {
  const address = bracketed.replace(/%.+\]$/s, "]").replace(/\b0+(?=[\da-f])/gi, "");
  try {
    return readHost(new Scanner(address), 0, address.length) === address.length;
  } catch (thrown) {
    if (thrown instanceof URISyntaxException) return false;
    throw thrown;
  }
}

/** @throws IllegalArgumentException for a host with a delimiter or a control character in it. */
export function checkedHost(location: Location): Location {
  const { host } = location;
  // eslint-disable-next-line no-control-regex -- they are what is looked for
  const found = /[\0-\x1f\x7f/]/.exec(host ?? "")?.[0];
  if (!found) return location;
  const names: Record<string, string> = { "\n": "LF", "\r": "CR" };
  const shown =
    found < " " || found === "\x7f" ? (names[found] ?? `control char (code=${found.charCodeAt(0)})`) : `'${found}'`;
  throw new IllegalArgumentException(`Illegal character found in host: ${shown}`);
}

function mailbox(address: string): Omit<Location, "protocol"> {
  if (address.trim() === "") throw new RuntimeException("No email address");
  const [path, query] = splitAt(address, address.lastIndexOf("?"));
  return { ...NO_SERVER, path, query, ref: null };
}

/** `jar:<url>!/<entry>`, or an entry's name beside that of `base`. */
function jarEntry(base: Location | undefined, given: string, ref: string | null): Omit<Location, "protocol"> {
  if (!base && /^jar:/i.test(given)) throw new NullPointerException("Nested JAR URLs are not supported");
  const own = base && base.path + prefixed("?", base.query);
  const entryStart = (file: string): int => file.lastIndexOf("!/") + 1;
  let file = given;
  if (own === undefined) {
    if (!given.includes("!/")) throw new NullPointerException("no !/ in spec");
    try {
      parseUrl(undefined, given.slice(0, entryStart(given) - 1));
    } catch (thrown) {
      throw new NullPointerException(`invalid url: ${given} (${thrown})`);
    }
  } else if (given === "" && ref !== null) file = own;
  else {
    const whole = (given.startsWith("/") ? own.slice(0, entryStart(own)) : folderOf(own)) + given;
    file =
      whole.slice(0, entryStart(whole)) + withoutDots(whole.slice(entryStart(whole))).replace(/^(\/\.\.(?=\/))+/, "");
  }
  const [path, query] = splitAt(file, file.lastIndexOf("?"));
  return { ...NO_SERVER, path, query, ref };
}

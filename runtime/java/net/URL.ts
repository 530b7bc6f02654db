import type { int, Reference } from "../../primitives";
import type { InputStream } from "../io/InputStream";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException } from "../lang/Throwable";
import { MalformedURLException, URISyntaxException } from "./exceptions";
import { URI } from "./URI";
import { ipv4Bytes } from "./uri/hosts";
import { prefixed } from "./uri/parts";
import { connectionTo } from "./url/connections";
import { checkedHost, DEFAULT_PORTS, knownProtocol, type Location, parseUrl, printUrl, splitAt } from "./url/parse";
import type { URLConnection } from "./URLConnection";

type Text = string | null;
type Arguments =
  | [spec: Text]
  | [context: URL | null, spec: Text]
  | [protocol: Text, host: Text, file: Text]
  | [protocol: Text, host: Text, port: int, file: Text];

function locationOf(name: Text, given: Text, port: int, file: Text): Location {
  const protocol = nonNull(name).toLowerCase();
  const host = given?.includes(":") && !given.startsWith("[") ? `[${given}]` : given;
  if (host !== null && port < -1) throw new MalformedURLException(`Invalid port number :${port}`);
  const [target, ref] = splitAt(nonNull(file), file!.indexOf("#"));
  const [path, query] = splitAt(target, target.lastIndexOf("?"));
  const authority = host === null || port === -1 ? host : `${host}:${port}`;
  knownProtocol(protocol);
  try {
    return checkedHost({
      protocol,
      authority,
      userInfo: null,
      host,
      port: host === null ? -1 : port,
      path,
      query,
      ref,
    });
  } catch (thrown) {
    throw thrown instanceof IllegalArgumentException ? new MalformedURLException(thrown.getMessage()) : thrown;
  }
}

/** A resource's address. Only files and the resources of the class path can be opened, and no host is looked up. */
export class URL extends JavaObject {
  protected static override readonly "~name": string = "java.net.URL";
  protected static readonly "~serializable": boolean = true;

  readonly #location: Location;

  constructor(spec: Text);
  constructor(context: URL | null, spec: Text);
  constructor(protocol: Text, host: Text, file: Text);
  constructor(protocol: Text, host: Text, port: int, file: Text);
  constructor(...args: Arguments) {
    super();
    if (args.length === 1) this.#location = parseUrl(undefined, args[0]);
    else if (args.length === 2) this.#location = parseUrl(args[0] ? args[0].#location : undefined, args[1]);
    else this.#location = args.length === 3 ? locationOf(args[0], args[1], -1, args[2]) : locationOf(...args);
  }

  getProtocol(): string {
    return this.#location.protocol;
  }

  getAuthority(): Text {
    return this.#location.authority;
  }

  getUserInfo(): Text {
    return this.#location.userInfo;
  }

  getHost(): Text {
    return this.#location.host;
  }

  /** -1 if it names none. */
  getPort(): int {
    return this.#location.port;
  }

  getDefaultPort(): int {
    return DEFAULT_PORTS[this.getProtocol()];
  }

  getPath(): string {
    return this.#location.path;
  }

  getQuery(): Text {
    return this.#location.query;
  }

  /** The path and the query. */
  getFile(): string {
    return this.getPath() + prefixed("?", this.getQuery());
  }

  getRef(): Text {
    return this.#location.ref;
  }

  /** @throws UnsupportedOperationException unless it is a file's or a resource's. */
  openConnection(): URLConnection {
    return connectionTo(this);
  }

  /** @throws UnsupportedOperationException unless it is a file's or a resource's. */
  openStream(): InputStream {
    return this.openConnection().getInputStream();
  }

  /** What tells files apart. A host that needs no look-up goes by its address. */
  #identity(): (string | int)[] {
    const { protocol, host, port, path, query } = this.#location;
    const end = protocol === "jar" ? this.getFile().indexOf("!/") : -1;
    if (end >= 0) return [protocol, new URL(this.getFile().slice(0, end)).hashCode(), this.getFile().slice(end + 2)];
    const bytes = ipv4Bytes(host?.toLowerCase() === "localhost" ? "127.0.0.1" : (host ?? ""));
    const address = bytes?.reduce((bits, byte) => (bits << 8) | byte) ?? host?.toLowerCase() ?? 0;
    return [protocol, address, path + prefixed("?", query), port === -1 ? this.getDefaultPort() : port];
  }

  /** `equals` without the fragment. */
  sameFile(other: URL | null): boolean {
    const [own, others] = [this, nonNull(other)].map((url) => url.#identity());
    const hosts = [this.getHost(), other!.getHost()].sort().join();
    if (this.getProtocol() === "file" && /^,localhost$/i.test(hosts)) others[1] = own[1];
    return own.every((part, at) => part === others[at]);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof URL && this.getRef() === other.getRef() && this.sameFile(other);
  }

  override hashCode(): int {
    const parts = [...this.#identity(), this.getProtocol() === "jar" ? "" : (this.getRef() ?? "")];
    return parts.reduce<int>((sum, part) => (sum + (typeof part === "string" ? hashCode(part) : part)) | 0, 0);
  }

  toURI(): URI {
    const uri = new URI(this.toString());
    const delimiter = /[?#@]/.exec(this.getHost() ?? "")?.[0];
    if (delimiter) throw new URISyntaxException(this.getAuthority(), `Illegal character found in host: '${delimiter}'`);
    return uri;
  }

  toExternalForm(): string {
    return printUrl(this.#location);
  }

  override toString(): string {
    return this.toExternalForm();
  }
}

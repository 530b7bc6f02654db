import type { long } from "../../../primitives";
import { ByteArrayInputStream } from "../../io/ByteArrayInputStream";
import { statsOf } from "../../io/host/failures";
import type { InputStream } from "../../io/InputStream";
import { FileNotFoundException } from "../../io/streamExceptions";
import { openResourceFile, readEmbedded } from "../../lang/classPath";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { unquote } from "../uri/characters";
import type { URL } from "../URL";
import { URLConnection } from "../URLConnection";

/** What a connection leads to. */
interface Source {
  open(): InputStream;
  size(): number;
  lastModified(): number;
}

function file(path: string): Source {
  return {
    open: () => openResourceFile(path),
    size: () => statsOf(path)?.size ?? 0,
    lastModified: () => Math.floor(statsOf(path)?.mtimeMs ?? 0),
  };
}

function embedded(url: URL): Source {
  const bytes = readEmbedded(Number(url.getHost()), unquote(url.getPath()).slice(1));
  return {
    open() {
      if (!bytes) throw new FileNotFoundException(url.toString());
      return new ByteArrayInputStream(bytes);
    },
    size: () => bytes?.length ?? -1,
    lastModified: () => 0,
  };
}

class LocalConnection extends URLConnection {
  #stream: InputStream | undefined;

  constructor(
    url: URL,
    private readonly source: Source,
  ) {
    super(url);
  }

  connect(): void {
    this.#stream ??= this.source.open();
    this.connected = true;
  }

  override getInputStream(): InputStream {
    this.connect();
    return this.#stream!;
  }

  override getContentLengthLong(): long {
    return BigInt(this.source.size());
  }

  override getLastModified(): long {
    return BigInt(this.source.lastModified());
  }
}

export function connectionTo(url: URL): URLConnection {
  if (url.getProtocol() === "resource") return new LocalConnection(url, embedded(url));
  if (url.getProtocol() === "file" && /^(|~|localhost)$/i.test(url.getHost() ?? ""))
    return new LocalConnection(url, file(unquote(url.getPath())));
  throw new UnsupportedOperationException(
    `Only the URL of a local file or a resource can be opened, not that of the protocol ${url.getProtocol()}: ${url}`,
  );
}

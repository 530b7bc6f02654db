// Where resources are looked for: in folders, and in what a program has embedded.
import { BufferedInputStream } from "../io/BufferedInputStream";
import { ByteArrayInputStream } from "../io/ByteArrayInputStream";
import { attempt, statsOf } from "../io/host/failures";
import { normalName } from "../io/host/names";
import type { InputStream } from "../io/InputStream";
import { FileNotFoundException } from "../io/streamExceptions";
import { percentEncoded } from "../net/uri/characters";
import { UnsupportedOperationException } from "./exceptions";

/** Gives the resource at a path without a leading slash, if it has one. A string stands for its UTF-8. */
export type ResourceLookup = (path: string) => Uint8Array | string | undefined;

export interface Resource {
  readonly url: string;
  open(): InputStream;
}

/** A string is a folder. */
const entries: (ResourceLookup | string)[] = [];

/** Adds resources for `getResource` to find. They come before those that were added earlier. */
export function addResources(lookup: ResourceLookup): void {
  entries.push(lookup);
}

/** Puts a folder, given by its absolute path, at the front of the class path. It needs Node.js. */
export function addResourceFolder(folder: string): void {
  entries.push(folder.replace(/\/$/, ""));
}

/** @param entry The place of a lookup on the class path, which is the host of a `resource:` URL. */
export function readEmbedded(entry: number, path: string): Int8Array | undefined {
  const lookup = entries[entry];
  const content = typeof lookup === "function" ? lookup(path) : undefined;
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return bytes && signed(bytes);
}

const signed = (bytes: Uint8Array): Int8Array => new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads it at once, since a `FileInputStream` would bring the channels into every bundle that has a `URI`. */
export function openResourceFile(path: string): InputStream {
  if (statsOf(path)?.isDirectory())
    throw new UnsupportedOperationException(`A folder cannot be read as a stream: ${path}. List it as a File.`);
  const bytes = attempt(
    (fs) => fs.readFileSync(path),
    ({ reason }) => {
      throw new FileNotFoundException(`${path} (${reason})`);
    },
  );
  return new BufferedInputStream(new ByteArrayInputStream(signed(bytes)));
}

/** As the JVM's class loaders escape it, in lower case. */
function escaped(path: string): string {
  return path.replace(/[^\w\-!.~'()*/:@&+$,]+/g, (run) => percentEncoded(run).toLowerCase());
}

/** The resources of this name, the latest first. A name cannot lead outside its folder. */
export function* findResources(name: string): Generator<Resource> {
  const path = normalName(name);
  if (/^(\/|\.\.(\/|$))/.test(path)) return;
  for (let at = entries.length - 1; at >= 0; at--) {
    const entry = entries[at];
    if (typeof entry === "string") {
      const file = `${entry}/${path}${path && name.endsWith("/") ? "/" : ""}`;
      if (statsOf(file)) yield { url: `file:${escaped(file)}`, open: () => openResourceFile(file) };
      continue;
    }
    const bytes = readEmbedded(at, path);
    if (bytes) yield { url: `resource://${at}/${escaped(path)}`, open: () => new ByteArrayInputStream(bytes) };
  }
}

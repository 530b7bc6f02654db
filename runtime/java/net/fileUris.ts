// Between the names of files and `file:` URIs.
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import type { URI } from "./URI";

/** @throws IllegalArgumentException unless the URI is no more than `file:` and a path. */
export function fileNameOf(given: URI | null): string {
  const uri = nonNull(given);
  const reject = (fault: string): never => {
    throw new IllegalArgumentException(`URI ${fault}`);
  };
  if (!uri.isAbsolute()) reject("is not absolute");
  if (uri.isOpaque()) reject("is not hierarchical");
  if (uri.getScheme()!.toLowerCase() !== "file") reject('scheme is not "file"');
  if (uri.getRawAuthority() !== null) reject("has an authority component");
  if (uri.getRawFragment() !== null) reject("has a fragment component");
  if (uri.getRawQuery() !== null) reject("has a query component");
  return uri.getPath() || reject("path component is empty");
}

import { InputStream } from "../../io/InputStream";
import { OutputStream } from "../../io/OutputStream";
import type { Reader } from "../../io/Reader";
import type { Writer } from "../../io/Writer";
import { textOfUnits } from "../../lang/strings/codeUnits";

/** All that is left to read. Bytes are taken for ISO 8859-1. */
export function readText(source: InputStream | Reader): string {
  if (source instanceof InputStream) return textOfUnits(Uint16Array.from(source.readAllBytes(), (byte) => byte & 0xff));
  const chunk = new Uint16Array(8192);
  let text = "";
  for (let count; (count = source.readInto(chunk)) > 0;) text += textOfUnits(chunk.subarray(0, count));
  return text;
}

export function writeText(target: OutputStream | Writer, text: string): void {
  if (target instanceof OutputStream) target.writeAll(Int8Array.from(text, (unit) => unit.charCodeAt(0)));
  else target.writeText(text);
  target.flush();
}

import type { IsoReader } from "../IsoReader";
import { ZoneId, ZoneOffset } from "../ZoneId";
import { ZoneRulesProvider } from "./ZoneRulesProvider";

const BY_OFFSET = /^(UTC?|GMT|)(?:([-+]\d\d:[0-5]\d(?::[0-5]\d)?)|Z|)$/;

/** Reads a zone in brackets, if one comes next. */
export function readZone(reader: IsoReader): ZoneId | undefined {
  const { text, position } = reader;
  const end = text[position] === "[" ? text.indexOf("]", position) : -1;
  const zone = end > position + 1 ? zoneNamed(text.slice(position + 1, end)) : undefined;
  if (zone) reader.position = end + 1;
  return zone;
}

function zoneNamed(id: string): ZoneId | undefined {
  const match = BY_OFFSET.exec(id);
  if (!match) return ZoneRulesProvider["~has"](id) ? ZoneId.of(id) : undefined;
  const [, prefix, offset] = match;
  if (!offset) return id === prefix || id === "Z" ? ZoneId.of(id) : undefined;
  try {
    return ZoneId.ofOffset(prefix, ZoneOffset.of(offset));
  } catch {
    return undefined;
  }
}

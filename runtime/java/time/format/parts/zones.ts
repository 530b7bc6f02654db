import { ROOT } from "../../../util/dates/localeTexts";
import { GENERIC, namedZones, zoneNamesOf } from "../../../util/dates/zoneNames";
import { sourceOf } from "../../../util/locale/intl";
import { memoized } from "../../../util/memoized";
import { wholeIn } from "../../BaseAccessor";
import { DateTimeException } from "../../exceptions";
import { LocalDateTime } from "../../LocalDateTime";
import { ChronoField } from "../../temporal/ChronoField";
import type { TemporalAccessor } from "../../temporal/TemporalAccessor";
import * as TemporalQueries from "../../temporal/TemporalQueries";
import type { TemporalQuery } from "../../temporal/TemporalQuery";
import { intlName } from "../../zone/intlOffsets";
import { regionIds } from "../../zone/zoneIds";
import { ZoneId, ZoneOffset } from "../../ZoneId";
import type { TextStyle } from "../TextStyle";
import { ENGLISH_CHOICES, ROOT_CHOICES } from "../zonesOfNames";
import { nameKindAt, zoneDisplayName } from "../zoneTexts";
import { Offset } from "./offsets";
import { checkPosition, type Part, type Reader, type Writer } from "./Part";

/** Finds the zone with the longest ID or name that a text has at a position. */
class ZoneIndex {
  readonly #exact: ReadonlyMap<string, string>;
  readonly #folded: ReadonlyMap<string, string>;
  readonly #longest: number;

  constructor(readonly entries: readonly (readonly [name: string, id: string])[]) {
    this.#exact = new Map(entries);
    this.#folded = new Map(entries.map(([name, id]) => [name.toLowerCase(), id]));
    this.#longest = Math.max(...entries.map(([name]) => name.length));
  }

  find(text: string, at: number, isCaseSensitive: boolean): [id: string, end: number] | undefined {
    for (let end = Math.min(text.length, at + this.#longest); end > at; end--) {
      const name = text.slice(at, end);
      const id = isCaseSensitive ? this.#exact.get(name) : this.#folded.get(name.toLowerCase());
      if (id) return [id, end];
    }
    return undefined;
  }
}

const indexOfIds = /* @__PURE__ */ memoized(() => new ZoneIndex([...regionIds()].map((id) => [id, id])));

function namesOfZone(id: string, isFull: boolean, source: string): [name: string, id: string][] {
  return (zoneNamesOf(id, source) ?? []).filter((_, at) => at % 2 !== +isFull).map((name) => [name, id]);
}

/** Where zones share a name, it means the one that Java takes it for in English, or else the first. */
const indexOfNames = /* @__PURE__ */ memoized((key): ZoneIndex => {
  const [source, width] = key.split(" ");
  const ids = namedZones().filter((id) => regionIds().has(id)).reverse(); // prettier-ignore
  const named = ids.flatMap((id) => namesOfZone(id, width === "FULL", source));
  // Not every engine has the zones of System V.
  const ofRoot = source === ROOT ? ROOT_CHOICES.filter((row) => intlName(row.split("|")[0])) : [];
  const rows = [...ENGLISH_CHOICES, ...ofRoot].map((row) => row.split("|"));
  const exceptions = new Map(rows.flatMap(([id, ...names]) => names.map((name) => [name, id])));
  const chosen = named.map(([name, id]) => [name, exceptions.get(name) ?? id] as const);
  // Where it expects a name, the JVM stops after `Etc/GMT`.
  const readable = indexOfIds("").entries.filter(([id]) => !/^Etc\/GMT./.test(id));
  return new ZoneIndex([...readable, ...chosen]);
});

/** An offset, with `UT`, `UTC` or `GMT` before it or not. */
function readOffsetZone(reader: Reader, text: string, at: number, prefix: string): number {
  const [inner, start] = [reader.blank(), at + prefix.length];
  const end = new Offset("+HH:MM:ss", "Z").read(inner, text, start);
  if (end < 0 || !"+-".includes(text[start])) {
    if (!prefix) return ~at;
    reader.parsed.zone = ZoneId.of(prefix);
    return start;
  }
  try {
    const seconds = inner.parsed.values.get(ChronoField.OFFSET_SECONDS) as number;
    reader.parsed.zone = ZoneId.ofOffset(prefix, ZoneOffset.ofTotalSeconds(seconds));
    return end;
  } catch (error) {
    if (error instanceof DateTimeException) return ~at;
    throw error;
  }
}

export class Zone implements Part {
  constructor(
    private readonly query: TemporalQuery<ZoneId | null>,
    private readonly description: string,
  ) {}

  write(writer: Writer): string | undefined {
    return writer.answerTo(this.query)?.getId();
  }

  protected index(_reader: Reader): ZoneIndex {
    return indexOfIds("");
  }

  read(reader: Reader, text: string, at: number): number {
    checkPosition(text, Math.max(at, 0));
    const prefix =
      text[at] === "+" || text[at] === "-" ? "" : ["UTC", "UT", "GMT"].find((one) => reader.matches(text, at, one));
    // These two are looked up like any other ID or name.
    const isListed = reader.matches(text, at, "GMT0") || (prefix === "UTC" && !"+-".includes(text[at + 3] ?? "+"));
    if (prefix !== undefined && !isListed) return readOffsetZone(reader, text, at, prefix);
    const [id, end] = this.index(reader).find(text, at, reader.isCaseSensitive) ?? ["Z", at + 1];
    if (id === "Z" && !reader.matches(text, at, id)) return ~at;
    reader.parsed.zone = ZoneId.of(id);
    return end;
  }

  toString(): string {
    return this.description;
  }
}

/** Undefined for a time that the zone's clocks skip or repeat, and for a value that is less than a date and time. */
function epochSecondIn(temporal: TemporalAccessor, zone: ZoneId): number | undefined {
  if (temporal.isSupportedField(ChronoField.INSTANT_SECONDS))
    return Number(wholeIn(temporal, ChronoField.INSTANT_SECONDS));
  if (![ChronoField.EPOCH_DAY, ChronoField.NANO_OF_DAY].every((field) => temporal.isSupportedField(field)))
    return undefined;
  const local = LocalDateTime.from(temporal);
  return zone.getRules().getTransition(local) ? undefined : Number(local.atZone(zone).toEpochSecond());
}

export class ZoneText extends Zone {
  /** @param preferred The IDs of the zones that a shared name is to mean. */
  constructor(
    private readonly style: TextStyle,
    private readonly isGeneric: boolean,
    private readonly preferred: readonly string[] = [],
  ) {
    super(TemporalQueries.zone(), `ZoneText(${style})`);
  }

  override write(writer: Writer): string | undefined {
    const zone = writer.answerTo(TemporalQueries.zoneId());
    if (!zone || zone instanceof ZoneOffset) return zone?.getId();
    const second = this.isGeneric ? undefined : epochSecondIn(writer.temporal, zone);
    const kind = second === undefined ? GENERIC : nameKindAt(zone, second);
    return zoneDisplayName(zone.getId(), this.style, writer.conventions.locale, kind);
  }

  protected override index(reader: Reader): ZoneIndex {
    const [source, width] = [sourceOf(reader.conventions.locale), this.style.name()];
    if (width === "NARROW") return super.index(reader);
    const general = indexOfNames(`${source} ${width}`);
    const own = this.preferred.flatMap((id) => namesOfZone(id, width === "FULL", source));
    return own.length > 0 ? new ZoneIndex([...general.entries, ...own]) : general;
  }
}

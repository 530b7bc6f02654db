// `ZoneId` makes its two subclasses. Apart, they would be an import cycle that cannot load.
import type { int, long, Reference } from "../../primitives";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException } from "../lang/Throwable";
import { INSPECT } from "../util/collections/inspection";
import { HashSet } from "../util/HashSet";
import type { Locale } from "../util/Locale";
import { Map } from "../util/Map";
import { requireNonNull } from "../util/Objects";
import type { Set } from "../util/Set";
import { checkedGet } from "./BaseAccessor";
import { CalendarZonedDateTime } from "./chrono/CalendarZonedDateTime";
import type { ChronoLocalDateTime } from "./chrono/ChronoLocalDateTime";
import type { Chronology } from "./chrono/Chronology";
import type { ChronoZonedDateTime } from "./chrono/ChronoZonedDateTime";
import { DateTimeException, unobtainable, unsupportedField } from "./exceptions";
import type { TextStyle } from "./format/TextStyle";
import { zoneShortName } from "./format/zoneTexts";
import { Instant } from "./Instant";
import { LocalDateTime } from "./LocalDateTime";
import type { LocalTime } from "./LocalTime";
import { OffsetDateTime } from "./OffsetDateTime";
import { OffsetTime } from "./OffsetTime";
import { ChronoField } from "./temporal/ChronoField";
import type { Temporal } from "./temporal/Temporal";
import { TemporalAccessor, zoneLink } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalField } from "./temporal/TemporalField";
import {
  standardQuery,
  type TemporalQuery,
  type TemporalQueryLike,
  topicOf,
  zoneIdQuery,
} from "./temporal/TemporalQuery";
import { chosenZone, hostZoneId } from "./zone/defaultZone";
import { MAX_OFFSET, offsetText, parseOffset, totalSecondsOf } from "./zone/offsets";
import { SHORT_IDS } from "./zone/shortIds";
import { ZoneRules } from "./zone/ZoneRules";
import { ZoneRulesProvider } from "./zone/ZoneRulesProvider";
import { ZonedDateTime } from "./ZonedDateTime";

/** `TemporalQueries.offset()`. */
export const offsetQuery: TemporalQuery<ZoneOffset | null> = /* @__PURE__ */ standardQuery("ZoneOffset", (temporal) =>
  nonNull(temporal).isSupportedField(ChronoField.OFFSET_SECONDS)
    ? ZoneOffset.ofTotalSeconds(temporal.get(ChronoField.OFFSET_SECONDS))
    : null,
);

/** `TemporalQueries.zone()`. */
export const zoneQuery: TemporalQuery<ZoneId | null> = (zoneLink.query = standardQuery<ZoneId>(
  "Zone",
  (temporal) => nonNull(temporal).query(zoneIdQuery) ?? temporal.query(offsetQuery),
));

let shortIds: Map<string, string> | undefined;

/** A time zone: a region such as `Europe/Paris`, or a fixed offset. */
export abstract class ZoneId extends JavaObject {
  protected static override readonly "~name": string = "java.time.ZoneId";
  protected static readonly "~serializable": boolean = true;

  static get SHORT_IDS(): Map<string, string> {
    return (shortIds ??= Map.ofEntries(...Object.entries(SHORT_IDS).map(([id, zone]) => Map.entry(id, zone))));
  }

  /** The host's zone, unless `TimeZone.setDefault` or the property `user.timezone` names another. */
  static systemDefault(): ZoneId {
    return chosenZone.current?.toZoneId() ?? ZoneId.of(SHORT_IDS[hostZoneId()] ?? hostZoneId());
  }

  static getAvailableZoneIds(): Set<string> {
    return new HashSet(ZoneRulesProvider.getAvailableZoneIds());
  }

  static of(zoneId: string | null, aliases?: Map<string, string> | null): ZoneId {
    requireNonNull(zoneId, "zoneId");
    const id = (aliases === undefined ? null : requireNonNull(aliases, "aliasMap").get(zoneId)) ?? zoneId!;
    if (id.length <= 1 || id[0] === "+" || id[0] === "-") return ZoneOffset.of(id);
    const [, prefix, offset] = /^(UTC?|GMT)([-+].*)?$/s.exec(id) ?? [];
    if (!prefix) return ZoneRegion.named(id);
    try {
      return ZoneId.ofOffset(prefix, offset ? ZoneOffset.of(offset) : ZoneOffset.UTC);
    } catch (error) {
      throw new DateTimeException(`Invalid ID for offset-based ZoneId: ${id}`, error as DateTimeException);
    }
  }

  static ofOffset(prefix: string | null, offset: ZoneOffset | null): ZoneId {
    requireNonNull(prefix, "prefix");
    const seconds = requireNonNull(offset, "offset").getTotalSeconds();
    if (prefix === "") return offset!;
    if (/^(UTC?|GMT)$/.test(prefix!))
      return new ZoneRegion(seconds ? prefix + offset!.getId() : prefix!, offset!.getRules());
    throw new IllegalArgumentException(`prefix should be GMT, UTC or UT, is: ${prefix}`);
  }

  static from(temporal: TemporalAccessor | null): ZoneId {
    return nonNull(temporal).query(zoneQuery) ?? unobtainable("ZoneId", temporal!);
  }

  abstract getId(): string;
  abstract getRules(): ZoneRules;

  getDisplayName(style: TextStyle | null, locale: Locale | null): string {
    return requireNonNull(style, "textStyle")["~zoneText"](this, requireNonNull(locale, "locale"));
  }

  /** The offset, if the zone never had another. */
  normalized(): ZoneId {
    const rules = this.getRules();
    return rules.isFixedOffset() ? ZoneOffset.ofTotalSeconds(rules["~offsetAt"](0)) : this;
  }

  // A class without a zone reaches those with one through these, so that a bundle need not hold them.

  "~zonedInstant"(instant: Instant): ZonedDateTime {
    return ZonedDateTime.ofInstant(instant, this);
  }

  "~zonedDateTime"(dateTime: LocalDateTime): ZonedDateTime {
    return ZonedDateTime.ofLocal(dateTime, this, null);
  }

  "~zonedFrom"(temporal: TemporalAccessor): ZonedDateTime {
    return ZonedDateTime.from(temporal);
  }

  "~inCalendar"(chronology: Chronology, time: Instant | ChronoLocalDateTime): ChronoZonedDateTime {
    return new CalendarZonedDateTime(
      chronology,
      (time instanceof Instant ? time : LocalDateTime.from(time)).atZone(this),
    );
  }

  "~shortName"(epochSecond: number | undefined, locale: Locale): string {
    return this instanceof ZoneOffset ? this.getId() : zoneShortName(this, epochSecond, locale);
  }

  override equals(other: Reference | null): boolean {
    return this === other || (other instanceof ZoneId && other.getId() === this.getId());
  }

  override hashCode(): int {
    return hashCode(this.getId());
  }

  override toString(): string {
    return this.getId();
  }

  /** The ID, for `JSON.stringify`. */
  toJSON(): string {
    return this.getId();
  }

  [INSPECT](): string {
    return this.getId();
  }
}

class ZoneRegion extends ZoneId {
  protected static override readonly "~name": string = "java.time.ZoneRegion";

  /** @param rules Null if their provider may change them. */
  constructor(
    private readonly id: string,
    private readonly rules: ZoneRules | null,
  ) {
    super();
  }

  static named(id: string): ZoneRegion {
    if (/^[A-Za-z][-A-Za-z0-9~/._+]+$/.test(id)) return new ZoneRegion(id, ZoneRulesProvider.getRules(id, true));
    throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  }

  getId(): string {
    return this.id;
  }

  getRules(): ZoneRules {
    return this.rules ?? ZoneRulesProvider.getRules(this.id, false)!;
  }
}

/** As on the JVM, each offset of whole quarter hours is one object. */
const quarterHours = new Array<ZoneOffset | undefined>(2 * (MAX_OFFSET / 900) + 1).fill(undefined);

/** A fixed distance from UTC, such as +02:00. */
export class ZoneOffset extends ZoneId implements Comparable<ZoneOffset> {
  protected static override readonly "~name": string = "java.time.ZoneOffset";

  static {
    TemporalAccessor.mark(this);
    TemporalAdjuster.mark(this);
  }

  static readonly UTC: ZoneOffset = ZoneOffset.ofTotalSeconds(0);
  static readonly MIN: ZoneOffset = ZoneOffset.ofTotalSeconds(-MAX_OFFSET);
  static readonly MAX: ZoneOffset = ZoneOffset.ofTotalSeconds(MAX_OFFSET);

  private readonly id: string;
  private rules: ZoneRules | undefined;

  private constructor(private readonly seconds: int) {
    super();
    this.id = offsetText(seconds);
  }

  /** Reads `Z`, or a text such as `+2`, `-0330` or `+05:45`. */
  static override of(id: string | null): ZoneOffset;
  static override of(id: string | null, aliases: Map<string, string> | null): ZoneId;
  static override of(id: string | null, aliases?: Map<string, string> | null): ZoneId {
    if (aliases !== undefined) return ZoneId.of(id, aliases);
    return ZoneOffset.ofTotalSeconds(parseOffset(requireNonNull(id, "offsetId")));
  }

  static ofHours(hours: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, 0, 0);
  }

  static ofHoursMinutes(hours: int, minutes: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, minutes, 0);
  }

  static ofHoursMinutesSeconds(hours: int, minutes: int, seconds: int): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(totalSecondsOf(hours, minutes, seconds));
  }

  static ofTotalSeconds(seconds: int): ZoneOffset {
    if (Math.abs(seconds) > MAX_OFFSET) throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
    if (seconds % 900 !== 0) return new ZoneOffset(seconds | 0);
    return (quarterHours[(seconds + MAX_OFFSET) / 900] ??= new ZoneOffset(seconds | 0));
  }

  static override from(temporal: TemporalAccessor | null): ZoneOffset {
    return requireNonNull(temporal, "temporal").query(offsetQuery) ?? unobtainable("ZoneOffset", temporal!);
  }

  getTotalSeconds(): int {
    return this.seconds;
  }

  getId(): string {
    return this.id;
  }

  getRules(): ZoneRules {
    return (this.rules ??= ZoneRules.of(this));
  }

  /** @javaName isSupported */
  isSupportedField(field: TemporalField | null): boolean {
    return field instanceof ChronoField
      ? field === ChronoField.OFFSET_SECONDS
      : field !== null && field.isSupportedBy(this);
  }

  get(field: TemporalField | null): int {
    return checkedGet(this, field);
  }

  getLong(field: TemporalField | null): long {
    if (field === ChronoField.OFFSET_SECONDS) return BigInt(this.seconds);
    return field instanceof ChronoField ? unsupportedField(field) : nonNull(field).getFrom(this);
  }

  query<R>(query: TemporalQueryLike<R> | null): R {
    const topic = topicOf(query);
    return (
      topic === "ZoneOffset" || topic === "Zone" ? this : TemporalAccessor.prototype.query.call(this, query)
    ) as R;
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return nonNull(temporal).withField(ChronoField.OFFSET_SECONDS, BigInt(this.seconds));
  }

  "~offsetInstant"(instant: Instant): OffsetDateTime {
    return OffsetDateTime.ofInstant(instant, this);
  }

  "~offsetDateTime"(dateTime: LocalDateTime): OffsetDateTime {
    return OffsetDateTime.of(dateTime, this);
  }

  "~offsetTime"(time: LocalTime): OffsetTime {
    return OffsetTime.of(time, this);
  }

  /** The east comes first, as a time of day does. */
  compareTo(other: ZoneOffset | null): int {
    return comparand(other, ZoneOffset).seconds - this.seconds;
  }

  override equals(other: Reference | null): boolean {
    return this === other || (other instanceof ZoneOffset && other.seconds === this.seconds);
  }

  override hashCode(): int {
    return this.seconds;
  }
}
export interface ZoneOffset extends Pick<TemporalAccessor, "isSupported" | "range" | "~field" | "~zone"> {}

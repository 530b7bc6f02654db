// `TimeZone` makes instances of its subclass, so the two share a module.
import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import type { int, long, Reference } from "../../../primitives";
import { AbstractMethodError } from "../../lang/errors";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { chosenZone, forgetHostZone, hostZoneId } from "../../time/zone/defaultZone";
import { intlName } from "../../time/zone/intlOffsets";
import { SHORT_IDS } from "../../time/zone/shortIds";
import { isRegionId, regionIds } from "../../time/zone/zoneIds";
import type { ZoneRules } from "../../time/zone/ZoneRules";
import { ZoneId } from "../../time/ZoneId";
import { DAY_MILLISECONDS } from "../format/calendar";
import { Locale } from "../Locale";
import { sourceOf } from "../locale/intl";
import { Stream } from "../stream/Stream";
import { JavaDate } from "./Date";
import { HOUR_MILLISECONDS, monthLength, monthStart, plusMilliseconds, timeOf } from "./days";
import { DAYLIGHT, offsetName, STANDARD, zoneNamesOf } from "./zoneNames";

/** How far a zone's standard time is ahead of Greenwich, and what daylight saving adds, in milliseconds. */
export type Offsets = readonly [standard: int, daylight: int];

let hostZone: TimeZone | undefined;

/** The default zone itself, which must not be changed. */
export function currentZone(): TimeZone {
  return (chosenZone.current as TimeZone | undefined) ?? (hostZone ??= TimeZone.getTimeZone(hostZoneId()));
}

/** A region's offsets from Greenwich, or a fixed one. */
export abstract class TimeZone extends JavaObject {
  protected static override readonly "~name": string = "java.util.TimeZone";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;
  static {
    declareEntries(this, {
      getOffset: ["getOffsetAt", "getOffsetOn"],
      getDisplayName: ["getDefaultName", "getNameIn", "getStyledName", "getStyledNameIn"],
    });
  }

  static readonly SHORT: int = 0;
  static readonly LONG: int = 1;

  protected "~id": string | null = null;

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  /** GMT for an ID that is not known. */
  static getTimeZone(id: string | null): TimeZone;
  static getTimeZone(zone: ZoneId | null): TimeZone;
  static getTimeZone(zone: string | ZoneId | null): TimeZone {
    const id = typeof zone === "string" ? zone : idOf(nonNull(zone));
    if (Object.hasOwn(SHORT_IDS, id)) return new ZoneInfo(id, ZoneId.of(SHORT_IDS[id]).getRules());
    if (isRegionId(id)) return new ZoneInfo(id, ZoneId.of(id).getRules());
    return customZone(id) ?? new ZoneInfo("GMT", 0);
  }

  static getAvailableIDs(): string[];
  static getAvailableIDs(rawOffset: int): string[];
  static getAvailableIDs(rawOffset?: int): string[] {
    // Not every engine has the zones of System V.
    const regions = [...regionIds()].filter((id) => !id.startsWith("SystemV/") || intlName(id));
    const ids = [...regions.sort(), ...new Set(["EST", "HST", "MST", ...Object.keys(SHORT_IDS).sort()])];
    return rawOffset === undefined ? ids : ids.filter((id) => this.getTimeZone(id).getRawOffset() === rawOffset).sort();
  }

  static availableIDs(): Stream<string>;
  static availableIDs(rawOffset: int): Stream<string>;
  static availableIDs(rawOffset?: int): Stream<string> {
    return Stream.of(...TimeZone.getAvailableIDs(rawOffset as int));
  }

  /** The one that the property `user.timezone` names, or else the host's, until another is set. */
  static getDefault(): TimeZone {
    return currentZone().clone() as TimeZone;
  }

  static setDefault(zone: TimeZone | null): void {
    chosenZone.current = zone?.clone() as TimeZone | undefined;
    hostZone = undefined;
    if (!zone) forgetHostZone();
  }

  abstract getRawOffset(): int;
  abstract setRawOffset(offsetMillis: int): void;
  abstract useDaylightTime(): boolean;
  abstract inDaylightTime(date: JavaDate | null): boolean;

  /** @entry */
  getOffset(date: long): int;
  getOffset(era: int, year: int, month: int, day: int, dayOfWeek: int, milliseconds: int): int;
  getOffset(...args: [long] | [int, int, int, int, int, int]): int {
    return args.length === 1 ? this.getOffsetAt(...args) : this.getOffsetOn(...args);
  }

  /** @javaName getOffset */
  getOffsetAt(date: long): int {
    const [standard, daylight] = this["~offsetsAt"](date);
    return (standard + daylight) | 0;
  }

  /** @javaName getOffset */
  getOffsetOn(_era: int, _year: int, _month: int, _day: int, _dayOfWeek: int, _milliseconds: int): int {
    throw new AbstractMethodError(`${this.getClass().getName()}.getOffset(int, int, int, int, int, int)`);
  }

  "~offsetAt"(time: number): int {
    return this.getOffsetAt(BigInt(time));
  }

  "~offsetsAt"(time: long): Offsets {
    return [this.getRawOffset(), this.inDaylightTime(new JavaDate(time)) ? this.getDSTSavings() : 0];
  }

  /** The offsets with which to read a clock's time. A time that is skipped or repeated is read as standard time. */
  "~offsetsOnWall"(wall: long, standard: int = this.getRawOffset()): Offsets {
    return this["~offsetsAt"](plusMilliseconds(wall, -standard));
  }

  /** The instant at which the zone's clocks show this time. */
  "~timeOnWall"(wall: long): long {
    const [standard, daylight] = this["~offsetsOnWall"](wall);
    return plusMilliseconds(wall, -(standard + daylight));
  }

  getID(): string {
    return this["~id"]!;
  }

  setID(id: string | null): void {
    this["~id"] = nonNull(id);
  }

  getDSTSavings(): int {
    return this.useDaylightTime() ? HOUR_MILLISECONDS : 0;
  }

  observesDaylightTime(): boolean {
    return this.useDaylightTime() || this.inDaylightTime(new JavaDate());
  }

  hasSameRules(other: TimeZone | null): boolean {
    return other?.getRawOffset() === this.getRawOffset() && other.useDaylightTime() === this.useDaylightTime();
  }

  /** @entry */
  getDisplayName(): string;
  getDisplayName(locale: Locale | null): string;
  getDisplayName(daylight: boolean, style: int): string;
  getDisplayName(daylight: boolean, style: int, locale: Locale | null): string;
  getDisplayName(first?: boolean | Locale | null, style?: int, locale?: Locale | null): string {
    if (typeof first !== "boolean") return first === undefined ? this.getDefaultName() : this.getNameIn(first);
    return locale === undefined ? this.getStyledName(first, style!) : this.getStyledNameIn(first, style!, locale);
  }

  /** @javaName getDisplayName */
  getDefaultName(): string {
    return this.getStyledName(false, TimeZone.LONG);
  }

  /** @javaName getDisplayName */
  getNameIn(locale: Locale | null): string {
    return this.getStyledNameIn(false, TimeZone.LONG, locale);
  }

  /** @javaName getDisplayName */
  getStyledName(daylight: boolean, style: int): string {
    return this.getStyledNameIn(daylight, style, Locale.getDefault(Locale.Category.DISPLAY));
  }

  /** @javaName getDisplayName */
  getStyledNameIn(daylight: boolean, style: int, locale: Locale | null): string {
    if (style !== TimeZone.SHORT && style !== TimeZone.LONG)
      throw new IllegalArgumentException(`Illegal style: ${style}`);
    const id = nonNull(this.getID());
    const name = zoneNamesOf(id, sourceOf(nonNull(locale)))?.[(daylight ? DAYLIGHT : STANDARD) + 1 - style];
    return name ?? (/^GMT[-+]/.test(id) ? id : offsetName(this.getRawOffset() + (daylight ? this.getDSTSavings() : 0)));
  }

  toZoneId(): ZoneId {
    const id = this.getID();
    return ZoneId.of(Object.hasOwn(SHORT_IDS, id) ? SHORT_IDS[id] : id);
  }

  override clone(): Reference {
    return super.clone();
  }
}

function idOf(zone: ZoneId): string {
  const id = zone.getId();
  return id === "Z" ? "UTC" : /^[-+]/.test(id) ? `GMT${id}` : id;
}

function customZone(id: string): TimeZone | undefined {
  const [, sign, digits, afterColon] = /^GMT([-+])(\d+|\d{0,2}(?=:))(?::(\d\d))?$/.exec(id) ?? [];
  if (!sign || (afterColon && digits.length > 2)) return undefined;
  const [hours, minutes] =
    digits.length > 2 ? [+digits.slice(0, -2), +digits.slice(-2)] : [+digits, +(afterColon ?? 0)];
  if (hours > 23 || minutes > 59) return undefined;
  const offset = (hours * 60 + minutes) * 60_000;
  return new ZoneInfo(offsetName(offset).replace("+", sign), sign === "-" ? 0 - offset : offset);
}

/** Before 1900, a zone has the standard offset that it has today. */
const FIRST_SECOND = -2_208_988_800;
/** The last summer that a long can reach ends beyond it, and Java gives it no daylight time. */
const LAST_SECOND = 9_223_372_026_000_000;
/** In January and July of a year by which every zone follows its last rule. */
const FUTURE_SECONDS = [3_787_000_000, 3_803_000_000];

/** What `getTimeZone` gives. */
class ZoneInfo extends TimeZone {
  protected static override readonly "~name": string = "sun.util.calendar.ZoneInfo";

  /** Undefined for a fixed offset. */
  private readonly rules: ZoneRules | undefined;
  private readonly originalOffset: int;
  /** What `setRawOffset` has added. */
  private shift = 0;

  constructor(id: string, rules: ZoneRules | int) {
    super();
    this["~id"] = id;
    this.rules = typeof rules === "number" || rules.isFixedOffset() ? undefined : rules;
    this.originalOffset = typeof rules === "number" ? rules : rules["~standardOffsetAt"](FUTURE_SECONDS[0]) * 1000;
  }

  getRawOffset(): int {
    return (this.originalOffset + this.shift) | 0;
  }

  setRawOffset(offsetMillis: int): void {
    this.shift = (offsetMillis - this.originalOffset) | 0;
  }

  override "~offsetsAt"(time: long): Offsets {
    const { rules, shift } = this;
    const second = rules && Math.floor((Number(time) - shift) / 1000);
    if (!rules || second! < FIRST_SECOND || second! > LAST_SECOND) return [this.getRawOffset(), 0];
    const standard = rules["~standardOffsetAt"](second!);
    return [(standard * 1000 + shift) | 0, (rules["~offsetAt"](second!) - standard) * 1000];
  }

  /** A change takes effect at the time that the clocks show after it. */
  override "~offsetsOnWall"(wall: long): Offsets {
    const later = this.getOffsetAt(wall + BigInt(18 * HOUR_MILLISECONDS));
    return this["~offsetsAt"](wall - BigInt(later));
  }

  override getOffsetOn(era: int, year: int, month: int, day: int, dayOfWeek: int, milliseconds: int): int {
    const proleptic = era === 0 ? (1 - year) | 0 : year;
    const isValid = [era, month, day - 1, dayOfWeek - 1, milliseconds].every(
      (value, at) => value >= 0 && value < [2, 12, monthLength(proleptic, month, false), 7, DAY_MILLISECONDS][at],
    );
    if (!isValid) throw new IllegalArgumentException();
    return this.getOffsetAt(timeOf(monthStart(proleptic, month, false) + day - 1, milliseconds - this.originalOffset));
  }

  override getDSTSavings(): int {
    return Math.max(...FUTURE_SECONDS.map((second) => this["~offsetsAt"](BigInt(second * 1000))[1]));
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() !== 0;
  }

  inDaylightTime(date: JavaDate | null): boolean {
    return this["~offsetsAt"](nonNull(date).getTime())[1] !== 0;
  }

  override hasSameRules(other: TimeZone | null): boolean {
    if (other?.getRawOffset() !== this.getRawOffset()) return false;
    if (!(other instanceof ZoneInfo)) return !this.rules && !other.useDaylightTime();
    return this.rules ? this.rules.equals(other.rules ?? null) : !other.rules;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof ZoneInfo && other.getID() === this.getID() && this.hasSameRules(other);
  }

  /** For a region, Java mixes in a checksum of its history. */
  override hashCode(): int {
    return this.getRawOffset();
  }

  /** For a region, Java also counts the entries of its table, and shows the last. */
  override toString(): string {
    const daylight = `dstSavings=${this.getDSTSavings()},useDaylight=${this.useDaylightTime()}`;
    const history = this.rules ? "" : ",transitions=0,lastRule=null";
    return `${this.getClass().getName()}[id="${this.getID()}",offset=${this.getRawOffset()},${daylight}${history}]`;
  }
}

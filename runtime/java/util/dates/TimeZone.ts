import type { int, long, Reference } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { defaultZone } from "./locale/defaults";

const CUSTOM_ID = /^GMT([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/;

/** A zone at a fixed distance from Greenwich. There is no table of regions, so their names are refused. */
export class TimeZone extends JavaObject {
  protected static override readonly "~name": string = "java.util.TimeZone";
  protected static readonly "~serializable": boolean = true;

  readonly #id: string;
  readonly #offset: int;

  private constructor(id: string, offset: int) {
    super();
    this.#id = id;
    this.#offset = offset;
  }

  static getTimeZone(id: string | null): TimeZone {
    if (/^(Etc\/)?(GMT|UTC)$/.test(nonNull(id))) return new TimeZone(id!, 0);
    const [, sign, hours, minutes = "00"] = CUSTOM_ID.exec(id!) ?? [];
    if (!sign) throw new UnsupportedOperationException(`The time zone ${id} is not supported: write it as GMT+hh:mm`);
    const offset = (Number(sign + hours) * 60 + Number(sign + minutes)) * 60_000;
    return new TimeZone(`GMT${sign}${hours.padStart(2, "0")}:${minutes}`, offset | 0);
  }

  /** UTC on every host, until another is set. */
  static getDefault(): TimeZone {
    return new TimeZone(defaultZone.id, defaultZone.offset);
  }

  static setDefault(zone: TimeZone | null): void {
    defaultZone.id = zone?.getID() ?? "UTC";
    defaultZone.offset = zone?.getRawOffset() ?? 0;
  }

  getID(): string {
    return this.#id;
  }

  getRawOffset(): int {
    return this.#offset;
  }

  getOffset(_date: long): int {
    return this.#offset;
  }

  useDaylightTime(): boolean {
    return false;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof TimeZone && other.#id === this.#id;
  }

  override hashCode(): int {
    return this.#offset;
  }

  override toString(): string {
    const rules = `offset=${this.#offset},dstSavings=0,useDaylight=false,transitions=0,lastRule=null`;
    return `sun.util.calendar.ZoneInfo[id="${this.#id}",${rules}]`;
  }
}

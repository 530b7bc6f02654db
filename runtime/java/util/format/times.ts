// The arguments of `%t`. They are known by their methods alone, so that `String.format` bundles none of their classes.
import type { long } from "../../../primitives";
import type { Class } from "../../lang/Class";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { DateTimeException } from "../../time/exceptions";
import type { TemporalAccessor } from "../../time/temporal/TemporalAccessor";
import { chosenZone, defaultOffsetAt, hostZoneId } from "../../time/zone/defaultZone";
import type { Calendar } from "../dates/Calendar";
import { ENGLISH, intlParts } from "../dates/localeTexts";
import type { TimeZone } from "../dates/TimeZone";
import type { Locale } from "../Locale";
import { type CivilTime, civilTimeAt, refuseOtherCalendars } from "./civilTime";
import { conversionText, formatTime, type TimeSource } from "./dates";
import { IllegalFormatConversionException } from "./exceptions";

/** `Intl` has Java's abbreviations only for UTC and the zones of North America. A `TimeZone` has them all. */
function hostZoneName(time: number): string {
  const id = hostZoneId();
  if (/^(Etc\/)?(UTC|GMT)$/.test(id)) return id.slice(-3);
  const parts = /^(America|US|Canada)\//.test(id)
    ? intlParts(ENGLISH, { timeZone: id, timeZoneName: "short" }, time)
    : [];
  const name = parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
  if (/^([AECMP]|AK)[SD]T$/.test(name)) return name;
  throw new UnsupportedOperationException(`%tZ and %tc cannot name the zone ${id} for a long. Pass new Date(time).`);
}

/** A long is an instant in the default zone. */
export function civilTimeOfLong(time: long, nameOfHostZone = hostZoneName): CivilTime {
  return civilTimeAt(time, defaultOffsetAt(Number(time)), (locale) => {
    const zone = chosenZone.current as TimeZone | undefined;
    return zone?.getStyledNameIn(zone["~offsetsAt"](time)[1] !== 0, 0, locale) ?? nameOfHostZone(Number(time));
  });
}

function sourceOfTemporal(temporal: TemporalAccessor, type: Class): TimeSource {
  const refuse = (letter: string): never => {
    throw new IllegalFormatConversionException(letter.charCodeAt(0), type);
  };
  const ifAny = (name: string): long | undefined => {
    try {
      return temporal["~field"](name);
    } catch (error) {
      if (error instanceof DateTimeException) return undefined;
      throw error;
    }
  };
  const field = (name: string, letter: string): long => ifAny(name) ?? refuse(letter);
  return {
    numberOf: (name, letter) => Number(field(name, letter)),
    epoch(letter) {
      const seconds = field("INSTANT_SECONDS", letter);
      return letter === "s" ? seconds : BigInt.asIntN(64, seconds * 1000n + field("MILLI_OF_SECOND", letter));
    },
    zoneName(locale) {
      const seconds = ifAny("INSTANT_SECONDS");
      return (temporal["~zone"]() ?? refuse("Z"))["~shortName"](
        seconds === undefined ? undefined : Number(seconds),
        locale,
      );
    },
  };
}

/** Undefined if the argument is no time. */
export function timeText(letter: string, argument: unknown, type: Class, locale: Locale | null): string | undefined {
  const time = Object(argument) as Partial<Calendar> | TemporalAccessor;
  if ("~field" in time) return conversionText(letter, sourceOfTemporal(time, type), locale);
  const civil = typeof argument === "bigint" ? civilTimeOfLong(argument) : time["~civilTime"]?.();
  // Java reads a long or a `Date` through the locale's calendar.
  if (civil && locale && !time.getCalendarType && /[CYyDFc]/.test(letter)) refuseOtherCalendars(locale);
  return civil && formatTime(letter, civil, locale);
}

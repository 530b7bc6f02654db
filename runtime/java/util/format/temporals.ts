// `%t` for the classes of `java.time`, which are known here by their methods alone.
import type { Class } from "../../lang/Class";
import { Throwable } from "../../lang/Throwable";
import type { TemporalAccessor } from "../../time/temporal/TemporalAccessor";
import type { Locale } from "../Locale";
import { conversionText, type TimeSource } from "./dates";
import { IllegalFormatConversionException } from "./exceptions";

/** The conversions that are made of others. The exception names the part that the value lacks. */
export function formatTemporal(letter: string, temporal: TemporalAccessor, type: Class, locale: Locale | null): string {
  const field = (name: string): bigint => temporal["~field"](name);
  const source: TimeSource = {
    numberOf: (name) => Number(field(name)),
    epoch: (unit) =>
      unit === "seconds"
        ? field("INSTANT_SECONDS")
        : BigInt.asIntN(64, field("INSTANT_SECONDS") * 1000n + field("MILLI_OF_SECOND")),
    zoneName: (language) => {
      const zone = temporal["~zone"]();
      if (!zone) throw new IllegalFormatConversionException(0x5a, type);
      return zone["~shortName"](Number(field("INSTANT_SECONDS")), language);
    },
  };
  return conversionText(letter, source, locale);
}

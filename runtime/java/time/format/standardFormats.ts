// The constants of `DateTimeFormatter`. Each is built when it is first used.
import { Long } from "../../lang/Long";
import { ENGLISH, namesOf } from "../../util/dates/localeTexts";
import { HashMap } from "../../util/HashMap";
import { memoized } from "../../util/memoized";
import { IsoChronology } from "../chrono/Chronology";
import { ChronoField } from "../temporal/ChronoField";
import * as IsoFields from "../temporal/IsoFields";
import type { TemporalField } from "../temporal/TemporalField";
import type { DateTimeFormatter } from "./DateTimeFormatter";
import { DateTimeFormatterBuilder as Builder } from "./DateTimeFormatterBuilder";
import { ResolverStyle } from "./ResolverStyle";
import { SignStyle } from "./SignStyle";

const anyCase = (): Builder => new Builder().parseCaseInsensitive();
const then = (builder: Builder, name: Name): Builder => builder.append(standardFormat(name));
const year = (builder: Builder, field: TemporalField): Builder =>
  builder.appendValue(field, 4, 10, SignStyle.EXCEEDS_PAD);
const region = (builder: Builder): Builder =>
  builder.optionalStart().appendLiteral("[").parseCaseSensitive().appendZoneRegionId().appendLiteral("]");

/** RFC 1123 has English names in every locale. */
function englishNames(field: "month" | "weekday"): HashMap<Long, string> {
  const names = new HashMap<Long, string>();
  namesOf(field, "short", ENGLISH).forEach((name, at) => names.put(Long.valueOf(BigInt(at + 1)), name));
  return names;
}

const RECIPES = {
  ISO_LOCAL_DATE: (): Builder => year(new Builder(), ChronoField.YEAR).appendPattern("-MM-dd"),
  ISO_OFFSET_DATE: (): Builder => then(anyCase(), "ISO_LOCAL_DATE").appendOffsetId(),
  ISO_DATE: (): Builder => then(anyCase(), "ISO_LOCAL_DATE").optionalStart().appendOffsetId(),
  ISO_LOCAL_TIME: (): Builder =>
    new Builder().appendPattern("HH:mm[:ss[").appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true),
  ISO_OFFSET_TIME: (): Builder => then(anyCase(), "ISO_LOCAL_TIME").appendOffsetId(),
  ISO_TIME: (): Builder => then(anyCase(), "ISO_LOCAL_TIME").optionalStart().appendOffsetId(),
  ISO_LOCAL_DATE_TIME: (): Builder => then(then(anyCase(), "ISO_LOCAL_DATE").appendLiteral("T"), "ISO_LOCAL_TIME"),
  ISO_OFFSET_DATE_TIME: (): Builder =>
    then(anyCase(), "ISO_LOCAL_DATE_TIME").parseLenient().appendOffsetId().parseStrict(),
  ISO_ZONED_DATE_TIME: (): Builder => region(then(new Builder(), "ISO_OFFSET_DATE_TIME")),
  ISO_DATE_TIME: (): Builder => region(then(new Builder(), "ISO_LOCAL_DATE_TIME").optionalStart().appendOffsetId()),
  ISO_ORDINAL_DATE: (): Builder => year(anyCase(), ChronoField.YEAR).appendPattern("-DDD[XXXXX"),
  ISO_WEEK_DATE: (): Builder =>
    year(anyCase(), IsoFields.WEEK_BASED_YEAR)
      .appendLiteral("-W")
      .appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
      .appendLiteral("-")
      .appendValue(ChronoField.DAY_OF_WEEK, 1)
      .appendPattern("[XXXXX"),
  ISO_INSTANT: (): Builder => anyCase().appendInstant(),
  BASIC_ISO_DATE: (): Builder =>
    anyCase()
      .appendValue(ChronoField.YEAR, 4)
      .appendPattern("MMdd[")
      .parseLenient()
      .appendPattern("XXXX")
      .parseStrict(),
  RFC_1123_DATE_TIME: (): Builder =>
    anyCase()
      .parseLenient()
      .optionalStart()
      .appendText(ChronoField.DAY_OF_WEEK, englishNames("weekday"))
      .appendPattern("', ']")
      .appendValue(ChronoField.DAY_OF_MONTH, 1, 2, SignStyle.NOT_NEGATIVE)
      .appendLiteral(" ")
      .appendText(ChronoField.MONTH_OF_YEAR, englishNames("month"))
      .appendLiteral(" ")
      .appendValue(ChronoField.YEAR, 4)
      .appendPattern(" HH:mm[:ss] ")
      .appendOffset("+HHMM", "GMT"),
};
type Name = keyof typeof RECIPES;

export const standardFormat: (name: Name) => DateTimeFormatter = /* @__PURE__ */ memoized((name) =>
  RECIPES[name as Name]()
    .toFormatter()
    .withResolverStyle(name === "RFC_1123_DATE_TIME" ? ResolverStyle.SMART : ResolverStyle.STRICT)
    .withChronology(/^ISO_(LOCAL_|OFFSET_)?TIME|INSTANT/.test(name) ? null : IsoChronology.INSTANCE),
);

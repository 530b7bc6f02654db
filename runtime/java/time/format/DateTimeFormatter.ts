import type { CharSequence } from "../../lang/CharSequence";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { TemporalQueryLike } from "../temporal/TemporalQuery";

/** What the dates and times ask of a formatter. */
export interface DateTimeFormatter {
  format(temporal: TemporalAccessor | null): string;
  parse<T>(text: CharSequence | null, query: TemporalQueryLike<T> | null): T;
}

export { ChronoLocalDate } from "./ChronoLocalDate";
export { ChronoLocalDateTime } from "./ChronoLocalDateTime";
export { AbstractChronology, Chronology, IsoChronology } from "./Chronology";
export { ChronoPeriod } from "./ChronoPeriod";
export { ChronoZonedDateTime } from "./ChronoZonedDateTime";
export { Era, IsoEra } from "./eras";

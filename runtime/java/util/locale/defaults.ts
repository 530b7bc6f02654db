// Apart from `Locale` and `TimeZone`, so that a program which only prints needs neither.
import type { Locale } from "../Locale";

/** What `Locale.setDefault` set: by the ordinal of the category, and then the general one. */
export const defaults: (Locale | undefined)[] = [];
export const FORMAT = 1;
export const GENERAL = 2;

/** What `TimeZone.setDefault` set. The offset is in milliseconds. */
export const defaultZone = { id: "UTC", offset: 0 };

// Apart from `Locale`, so that a program which only prints does not need it.
import type { Locale } from "../Locale";

/** What `Locale.setDefault` set: by the ordinal of the category, and then the general one. */
export const defaults: (Locale | undefined)[] = [];
export const FORMAT = 1;
export const GENERAL = 2;

/** The one name that `Intl` has for a region and its aliases, or else for the host's zone. Undefined if it has none. */
export function intlName(timeZone?: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** Gives what `Intl` calls a zone at a time. */
export function namesOf(id: string, style: "long" | "longOffset"): (epochSecond: number) => string {
  const format = new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: style, weekday: "narrow" });
  return (epochSecond) => format.format(epochSecond * 1000);
}

/** The seconds in a text that ends like `GMT`, `GMT+2`, `GMT+0230` or `GMT-04:56:02`. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([-+\u2212])(\d\d?)(?::?(\d\d))?(?::(\d\d))?$/.exec(text) ?? [];
  return ((sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))) | 0;
}

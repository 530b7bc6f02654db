/** How many digits stand before and after the point. */
export interface Limits {
  readonly minInteger: number;
  readonly maxInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
}

export const DEFAULT_LIMITS: Limits = { minInteger: 1, maxInteger: 40, minFraction: 0, maxFraction: 3 };

/** The other limit of the pair gives way. */
export function withLimit(limits: Limits, name: keyof Limits, given: number): Limits {
  const count = Math.max(given, 0);
  const isMinimum = name.startsWith("min");
  const other = ((isMinimum ? "max" : "min") + name.slice(3)) as keyof Limits;
  return { ...limits, [name]: count, [other]: (isMinimum ? Math.max : Math.min)(limits[other], count) };
}

/** No double has more digits than these. */
export function forDoubles({ minInteger, maxInteger, minFraction, maxFraction }: Limits): Limits {
  return {
    minInteger: Math.min(minInteger, 309),
    maxInteger: Math.min(maxInteger, 309),
    minFraction: Math.min(minFraction, 340),
    maxFraction: Math.min(maxFraction, 340),
  };
}

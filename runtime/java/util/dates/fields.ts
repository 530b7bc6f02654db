// The numbers of `Calendar`'s fields.
export const ERA = 0;
export const YEAR = 1;
export const MONTH = 2;
export const WEEK_OF_YEAR = 3;
export const WEEK_OF_MONTH = 4;
export const DAY_OF_MONTH = 5;
export const DAY_OF_YEAR = 6;
export const DAY_OF_WEEK = 7;
export const DAY_OF_WEEK_IN_MONTH = 8;
export const AM_PM = 9;
export const HOUR = 10;
export const HOUR_OF_DAY = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const MILLISECOND = 14;
export const ZONE_OFFSET = 15;
export const DST_OFFSET = 16;
export const FIELD_COUNT = 17;

export const FIELD_NAMES = [
  "ERA",
  "YEAR",
  "MONTH",
  "WEEK_OF_YEAR",
  "WEEK_OF_MONTH",
  "DAY_OF_MONTH",
  "DAY_OF_YEAR",
  "DAY_OF_WEEK",
  "DAY_OF_WEEK_IN_MONTH",
  "AM_PM",
  "HOUR",
  "HOUR_OF_DAY",
  "MINUTE",
  "SECOND",
  "MILLISECOND",
  "ZONE_OFFSET",
  "DST_OFFSET",
];

/** A set of fields, with one bit for each. */
export type FieldSet = number;

export function fieldSet(...fields: number[]): FieldSet {
  return fields.reduce((set, field) => set | (1 << field), 0);
}

export function has(set: FieldSet, field: number): boolean {
  return (set & (1 << field)) !== 0;
}

/** A field's stamp says where its value is from. Those that the program set count up, in the order of setting. */
export const UNSET = 0;
export const COMPUTED = 1;
export const FIRST_SET = 2;

// Unicode's TS 35: the rules that say which plural form a whole number takes, such as `one:i = 1 and v = 0`.
import { IllegalArgumentException } from "../../lang/Throwable";

export type PluralRules = (count: number) => string;

const RANGE = String.raw`\d+(?:\.\.\d+)?`;
const RELATION = String.raw`([niftvwe])\s*(?:%\s*(\d+))?\s*(!?=)\s*(${RANGE}(?:\s*,\s*${RANGE})*)`;

function holds(relation: string, count: number): boolean {
  const [, operand, modulus, comparison, ranges] = new RegExp(RELATION).exec(relation)!;
  const whole = operand === "n" || operand === "i" ? count : 0;
  const value = modulus ? whole % +modulus : whole;
  const isListed = ranges.split(",").some((range) => {
    const [low, high = low] = range.split("..").map(Number);
    return value >= low && value <= high;
  });
  return isListed === (comparison === "=");
}

export function readPluralRules(text: string): PluralRules {
  if (text.length > 2048) throw new IllegalArgumentException("plural rules is too long (> 2,048)");
  const form = new RegExp(String.raw`^(zero|one|two|few|many):\s*${RELATION}\s*((and|or)\s*${RELATION}\s*)*$`);
  const rules = text.replace(/;+$/, "").split(";");
  for (const rule of text ? rules : [])
    if (!form.test(rule)) throw new IllegalArgumentException(`Invalid plural rules syntax: ${text}`);
  const conditions = text ? rules.map((rule) => rule.split(":")) : [];
  return (count) =>
    conditions.find(([, condition]) =>
      condition.split("or").some((choice) => choice.split("and").every((relation) => holds(relation, count))),
    )?.[0] ?? "other";
}

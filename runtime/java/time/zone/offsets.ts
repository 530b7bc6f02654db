// Offsets from UTC, as seconds and as texts.
import type { int } from "../../../primitives";
import { DateTimeException } from "../exceptions";
import { clockText } from "../isoCalendar";

export const MAX_OFFSET = 18 * 3600;

export function offsetText(seconds: int): string {
  return seconds === 0 ? "Z" : (seconds < 0 ? "-" : "+") + clockText(Math.abs(seconds), seconds % 60 !== 0);
}

export function totalSecondsOf(hours: int, minutes: int, seconds: int): int {
  const refuse = (detail: string): never => {
    throw new DateTimeException(`Zone offset ${detail}`);
  };
  const checkRange = (name: string, value: int, most: int): void => {
    if (Math.abs(value) > most)
      refuse(`${name} not in valid range: value ${value} is not in the range -${most} to ${most}`);
  };
  checkRange("hours", hours, 18);
  const sign = hours > 0 ? "positive" : "negative";
  if (hours * minutes < 0 || hours * seconds < 0)
    refuse(`minutes and seconds must be ${sign} because hours is ${sign}`);
  if (minutes * seconds < 0) refuse("minutes and seconds must have the same sign");
  checkRange("minutes", minutes, 59);
  checkRange("seconds", seconds, 59);
  return (hours * 3600 + minutes * 60 + seconds) | 0;
}

/** Where the hours, minutes and seconds start in an ID of each length. */
const LAYOUTS: Readonly<Record<number, readonly int[] | undefined>> = {
  3: [1],
  5: [1, 3],
  6: [1, 4],
  7: [1, 3, 5],
  9: [1, 4, 7],
};

export function parseOffset(text: string): int {
  if (text === "Z") return 0;
  const id = text.length === 2 ? `${text[0]}0${text[1]}` : text;
  const refuse = (detail: string): never => {
    throw new DateTimeException(`Invalid ID for ZoneOffset, ${detail}: ${id}`);
  };
  const [hours, minutes = 0, seconds = 0] = (LAYOUTS[id.length] ?? refuse("invalid format")).map((start) => {
    if (start > 1 && id.length % 3 === 0 && id[start - 1] !== ":") refuse("colon not found when expected");
    const digits = id.slice(start, start + 2);
    return /^\d\d$/.test(digits) ? Number(digits) : refuse("non numeric characters found");
  });
  const sign = id[0] === "+" ? 1 : id[0] === "-" ? -1 : refuse("plus/minus not found when expected");
  return totalSecondsOf(sign * hours, sign * minutes, sign * seconds);
}

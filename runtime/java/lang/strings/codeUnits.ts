import type { int } from "../../../primitives";

/** Few enough arguments for one call in every engine. */
const chunkLength = 8192;

/** The text made of these UTF-16 units, unpaired surrogates included. */
export function textOfUnits(units: Uint16Array, start: int = 0, end: int = units.length): string {
  let text = "";
  for (let from = start; from < end; from += chunkLength) {
    // A slice, since a view of a small array costs more than a copy.
    text += Reflect.apply(String.fromCharCode, null, units.slice(from, Math.min(from + chunkLength, end)));
  }
  return text;
}

/** Writes all units of `text` into `target`, from `offset` on. */
export function copyUnits(text: string, target: Uint16Array, offset: int): void {
  for (let i = 0; i < text.length; i++) target[offset + i] = text.charCodeAt(i);
}

export function isSurrogate(codePoint: int): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

export function isCodePoint(value: int): boolean {
  return value >= 0 && value <= 0x10ffff;
}

export function isLatin1(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}

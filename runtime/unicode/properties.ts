import type { int } from "../primitives";
import { EMOJI_PROPERTIES } from "./emojiTable";
import { LAST_CODE_POINT, lookupIn } from "./runTable";
import { DIRECTIONALITIES, LOWER_OFFSETS, NUMERIC_OFFSETS, PROPERTIES, TITLE_OFFSETS, UPPER_OFFSETS } from "./tables";

export const propertiesOf = /* @__PURE__ */ lookupIn(PROPERTIES);
export const directionalityOf = /* @__PURE__ */ lookupIn(DIRECTIONALITIES);
const emojiPropertiesOf = /* @__PURE__ */ lookupIn(EMOJI_PROPERTIES);
const upperOffset = /* @__PURE__ */ lookupIn(UPPER_OFFSETS);
const lowerOffset = /* @__PURE__ */ lookupIn(LOWER_OFFSETS);
const titleOffset = /* @__PURE__ */ lookupIn(TITLE_OFFSETS);
const numericOffset = /* @__PURE__ */ lookupIn(NUMERIC_OFFSETS);

/** Whether the code point has any of the properties in the mask. */
export function hasProperty(codePoint: int, mask: number): boolean {
  return (propertiesOf(codePoint) & mask) !== 0;
}

export function hasEmojiProperty(codePoint: int, mask: number): boolean {
  return (emojiPropertiesOf(codePoint) & mask) !== 0;
}

export function upperCaseOf(codePoint: int): int {
  return codePoint + upperOffset(codePoint);
}

export function lowerCaseOf(codePoint: int): int {
  return codePoint + lowerOffset(codePoint);
}

export function titleCaseOf(codePoint: int): int {
  return upperCaseOf(codePoint) + titleOffset(codePoint);
}

export function numericValueOf(codePoint: int): int {
  const offset = numericOffset(codePoint);
  return offset < 0 ? offset : offset - (LAST_CODE_POINT - codePoint);
}

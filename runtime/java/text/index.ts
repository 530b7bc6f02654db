// The classes of `java.text`.
export { AttributedString } from "./AttributedString";
export { Annotation } from "./attributes";
export { AttributedCharacterIterator, CharacterIterator } from "./CharacterIterator";
export { FieldPosition } from "./FieldPosition";
export { Format } from "./Format";
export { ParseException } from "./ParseException";
export { ParsePosition } from "./ParsePosition";
export { StringCharacterIterator } from "./TextIterator";

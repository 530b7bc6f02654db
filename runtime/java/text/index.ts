// The classes of `java.text`.
export { AttributedString } from "./AttributedString";
export { Annotation } from "./attributes";
export { AttributedCharacterIterator, CharacterIterator } from "./CharacterIterator";
export { ChoiceFormat } from "./ChoiceFormat";
export { DateFormat, SimpleDateFormat } from "./DateFormat";
export { DateFormatSymbols } from "./DateFormatSymbols";
export { DecimalFormatSymbols } from "./DecimalFormatSymbols";
export { FieldPosition } from "./FieldPosition";
export { Format } from "./Format";
export { MessageFormat } from "./MessageFormat";
export { Normalizer } from "./Normalizer";
export { CompactNumberFormat, DecimalFormat, NumberFormat } from "./NumberFormat";
export { ParseException } from "./ParseException";
export { ParsePosition } from "./ParsePosition";
export { StringCharacterIterator } from "./TextIterator";

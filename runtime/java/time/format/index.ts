export { DateTimeFormatter } from "./DateTimeFormatter";
export { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder";
export { DateTimeParseException } from "./DateTimeParseException";
export { DecimalStyle } from "./DecimalStyle";
export { FormatStyle } from "./FormatStyle";
export { ResolverStyle } from "./ResolverStyle";
export { SignStyle } from "./SignStyle";
export { TextStyle } from "./TextStyle";

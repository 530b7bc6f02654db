export { FormatterClosedException, UnknownFormatFlagsException } from "./format/exceptions";
export { Formattable, FormattableFlags } from "./Formattable";
export { Formatter } from "./Formatter";
export { Scanner } from "./Scanner";
export { InputMismatchException } from "./scanner/InputMismatchException";
export { StringJoiner } from "./StringJoiner";
export { StringTokenizer } from "./StringTokenizer";
export { TimeZone } from "./TimeZone";

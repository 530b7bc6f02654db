export * as Arrays from "./Arrays";
export {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  IllegalFormatException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from "./format/exceptions";
export { Locale } from "./Locale";
export * as Objects from "./Objects";

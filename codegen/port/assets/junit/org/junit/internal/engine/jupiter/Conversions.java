package org.junit.internal.engine.jupiter;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Paths;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import org.junit.internal.engine.Running;
import org.junit.jupiter.params.converter.ArgumentConversionException;

/** The implicit conversions of arguments that JUnit's user guide lists. */
final class Conversions {
  private Conversions() {}

  static Object convert(Object value, JupiterParameter parameter) {
    if (parameter.cellOf(value) != null) return value;
    Class<?> type = parameter.getType();
    if (value instanceof String text) {
      try {
        Object converted = type.isEnum() ? constantOf(type, text) : parameter.parser != null ? parameter.parser.apply(text) : parse(text, type.getName());
        if (converted != null || parameter.parser != null) return converted;
      } catch (Exception failure) {
        throw new ArgumentConversionException("Failed to convert String \"" + text + "\" to type " + type.getTypeName(), failure);
      }
    }
    String source = value == null ? "null" : "a " + value.getClass().getTypeName();
    throw new ArgumentConversionException("There is no implicit conversion from " + source + " to " + type.getTypeName());
  }

  private static Object constantOf(Class<?> type, String name) {
    for (Object constant : type.getEnumConstants()) if (((Enum<?>) constant).name().equals(name)) return constant;
    throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
  }

  /** Null for a type that a string does not become. */
  private static Object parse(String text, String type) throws Exception {
    String number = text.replace("_", "");
    switch (type) {
      case "boolean", "java.lang.Boolean": return Boolean.valueOf(text);
      case "char", "java.lang.Character":
        if (text.length() != 1) throw new IllegalArgumentException("String must have length of 1");
        return text.charAt(0);
      case "byte", "java.lang.Byte": return Byte.decode(number);
      case "short", "java.lang.Short": return Short.decode(number);
      case "int", "java.lang.Integer": return Integer.decode(number);
      case "long", "java.lang.Long": return Long.decode(number);
      case "float", "java.lang.Float": return Float.valueOf(number);
      case "double", "java.lang.Double": return Double.valueOf(number);
      case "java.math.BigDecimal": return new BigDecimal(text);
      case "java.math.BigInteger": return new BigInteger(text);
      case "java.io.File": return new File(text);
      case "java.nio.file.Path": return Paths.get(text);
      case "java.nio.charset.Charset": return Charset.forName(text);
      case "java.net.URI": return URI.create(text);
      case "java.net.URL": return URI.create(text).toURL();
      case "java.util.Currency": return Currency.getInstance(text);
      case "java.util.Locale": return new Locale(text);
      case "java.util.UUID": return UUID.fromString(text);
      case "java.time.Duration": return Duration.parse(text);
      case "java.time.Instant": return Instant.parse(text);
      case "java.time.LocalDate": return LocalDate.parse(text);
      case "java.time.LocalDateTime": return LocalDateTime.parse(text);
      case "java.time.LocalTime": return LocalTime.parse(text);
      case "java.time.MonthDay": return MonthDay.parse(text);
      case "java.time.OffsetDateTime": return OffsetDateTime.parse(text);
      case "java.time.OffsetTime": return OffsetTime.parse(text);
      case "java.time.Period": return Period.parse(text);
      case "java.time.Year": return Year.parse(text);
      case "java.time.YearMonth": return YearMonth.parse(text);
      case "java.time.ZonedDateTime": return ZonedDateTime.parse(text);
      case "java.time.ZoneId": return ZoneId.of(text);
      case "java.time.ZoneOffset": return ZoneOffset.of(text);
      default:
        if (type.startsWith("java.")) throw Running.refusal("converting a string to " + type + " needs reflection");
        return null;
    }
  }
}

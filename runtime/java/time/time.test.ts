// What the JVM cannot judge. Seeded calls and OwnTemporals.java compare the rest with it.
import { inspect } from "node:util";
import { systemProperties } from "../../systemProperties";
import { DateTimeException, Duration, Instant, LocalDate, LocalDateTime, Period, ZonedDateTime, ZoneId } from "./index";
import { ChronoField, ChronoUnit } from "./temporal/index";
import { forgetHostZone } from "./zone/defaultZone";

describe("JavaScript's Date", () => {
  const date = new Date("1969-12-31T23:30:00.250Z");
  const paris = ZoneId.of("Europe/Paris");

  test("converts both ways", () => {
    expect(`${Instant.fromJSDate(date)}`).toBe(date.toISOString());
    expect(`${ZonedDateTime.fromJSDate(date, paris)}`).toBe("1970-01-01T00:30:00.250+01:00[Europe/Paris]");
    expect(ZonedDateTime.fromJSDate(date, paris).toOffsetDateTime().toJSDate()).toEqual(date);
    expect(LocalDateTime.fromJSDate(date, paris).toJSDate(paris)).toEqual(date);
    expect(LocalDate.fromJSDate(date, paris).toJSDate(paris)).toEqual(new Date("1970-01-01T00:00+01:00"));
  });

  test("drops a part of a millisecond towards the past", () => {
    expect(Instant.EPOCH.minusNanos(1n).toJSDate().getTime()).toBe(-1);
  });

  test("is refused where one side has no such value", () => {
    expect(() => Instant.fromJSDate(new Date(NaN))).toThrow(DateTimeException);
    expect(() => Instant.MAX.toJSDate()).toThrow("beyond the range of a Date");
  });
});

test("JSON and the console show the ISO text", () => {
  const values = [LocalDate.of(2020, 2, 29), Instant.MIN, Duration.ofHours(2n), Period.ofDays(3), ZoneId.of("UTC")];
  expect(JSON.parse(JSON.stringify(values))).toEqual(values.map(String));
  expect(values.map((value) => inspect(value))).toEqual(values.map(String));
});

test("Java's names choose among the overloads", () => {
  const date = LocalDate.of(2020, 1, 31);
  const later = date.plus(1n, ChronoUnit.MONTHS).plus(Period.ofDays(2)).with(ChronoField.YEAR, 2021n);
  expect([`${later}`, `${date.until(later)}`, date.until(later, ChronoUnit.YEARS)]).toEqual([
    "2021-03-02",
    "P1Y1M2D",
    1n,
  ]);
  expect([date.isSupported(ChronoUnit.HOURS), date.isSupported(ChronoField.ERA)]).toEqual([false, true]);
});

// The expected values are those of `java -Duser.timezone=…`.
test.each([
  ["Asia/Tokyo", "Asia/Tokyo", "09:00"],
  ["PST", "America/Los_Angeles", "16:00"],
  ["EST", "-05:00", "19:00"],
  ["GMT+2", "GMT+02:00", "02:00"],
  ["GMT-0330", "GMT-03:30", "20:30"],
  ["GMT+130", "GMT+01:30", "01:30"],
  ["Mars/Olympus", "GMT", "00:00"],
  ["constructor", "GMT", "00:00"],
  ["+02:00", "GMT", "00:00"],
  ["asia/tokyo", "GMT", "00:00"],
])("user.timezone=%s sets the default zone", (property, id, timeAtEpoch) => {
  systemProperties.set("user.timezone", property);
  forgetHostZone();
  expect([ZoneId.systemDefault().getId(), `${LocalDateTime.fromJSDate(new Date(0)).toLocalTime()}`]).toEqual([
    id,
    timeAtEpoch,
  ]);
  systemProperties.delete("user.timezone");
  forgetHostZone();
});

import { inspect } from "node:util";
import { Calendar, Date as JavaDate, DateTimeFormatter, java, LocalDate, Locale, TimeZone } from "../../../index";

describe("from TypeScript", () => {
  const date = new Date("2021-03-14T07:00:00.123Z");

  test("dates convert to and from JavaScript's", () => {
    expect(JavaDate.fromJSDate(date).getTime()).toBe(BigInt(date.getTime()));
    expect(JavaDate.fromJSDate(date).toJSDate()).toEqual(date);
    expect(java.sql.Timestamp.fromJSDate(date).getNanos()).toBe(123_000_000);
    const calendar = Calendar.getInstance();
    calendar.setTime(JavaDate.fromJSDate(date));
    expect(calendar.toJSDate()).toEqual(date);
  });

  test("what JavaScript's Date cannot hold is refused", () => {
    expect(() => JavaDate.fromJSDate(new Date(NaN))).toThrow(java.time.DateTimeException);
    expect(() => new JavaDate(2n ** 62n).toJSDate()).toThrow(java.time.DateTimeException);
  });

  test("JSON and the console show a date", () => {
    const converted = JavaDate.fromJSDate(date);
    expect(JSON.stringify(converted)).toBe(JSON.stringify(date));
    expect(inspect(converted)).toBe(converted.toString());
  });
});

test.each([
  ["th-TH", /buddhist calendar of the locale th_TH is not supported/],
  ["ja-JP-u-ca-japanese", /japanese calendar .* is not supported/],
])("the calendar of %s is refused", (tag, message) => {
  const locale = Locale.forLanguageTag(tag);
  expect(() => Calendar.getInstance(locale)).toThrow(message);
  expect(() => java.lang.String.format(locale, "%tF", 0n)).toThrow(message);
});

test.each(["QQQQ", "B"])("the pattern %s is refused in German", (pattern) => {
  const formatter = DateTimeFormatter.ofPattern(pattern, Locale.GERMANY);
  expect(() => formatter.format(LocalDate.of(2021, 3, 14).atStartOfDay())).toThrow(/not supported in the locale de_DE/);
});

test("%tZ of a long names the host's zone only where Intl has Java's name", () => {
  const nameIn = (id) => {
    java.lang.System.setProperty("user.timezone", id);
    TimeZone.setDefault(null);
    try {
      return java.lang.String.format("%tZ", 1_625_000_000_000n);
    } finally {
      java.lang.System.clearProperty("user.timezone");
      TimeZone.setDefault(null);
    }
  };
  expect(nameIn("America/Chicago")).toBe("CDT");
  expect(() => nameIn("Asia/Shanghai")).toThrow(/Pass new Date\(time\)/);
});

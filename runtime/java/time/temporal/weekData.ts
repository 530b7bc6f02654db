// How each country numbers weeks in Java 17. Not every engine's `Intl` tells, and its answers are newer.
import type { Locale } from "../../util/Locale";

const FROM_SUNDAY =
  "AG AS AU BD BR BS BT BW BZ CA CN CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW";
const FROM_SATURDAY = "AE AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY";
const FOUR_DAYS =
  "AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA";
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** The first day of the week, from 1 for Monday, and how many days a first week needs. */
export function weekOf(locale: Locale): [firstDay: number, minimalDays: number] {
  const keyword = (key: string): string | undefined =>
    new RegExp(`-u(?:-\\w{2,})*?-${key}-(\\w{3,})`).exec(locale.toLanguageTag())?.[1];
  const country = /^([a-z]{2})zzzz$/.exec(keyword("rg") ?? "")?.[1].toUpperCase() ?? locale.getCountry();
  const isIn = (countries: string): boolean => countries.split(" ").includes(country || "US");
  const usual = isIn(FROM_SUNDAY) ? 7 : isIn(FROM_SATURDAY) ? 6 : country === "MV" ? 5 : 1;
  return [WEEKDAYS.indexOf(keyword("fw") ?? "") + 1 || usual, isIn(FOUR_DAYS) ? 4 : 1];
}

export { Calendar, GregorianCalendar } from "./Calendar";
export { JavaDate as Date } from "./Date";
export { SimpleTimeZone } from "./SimpleTimeZone";
export { TimeZone } from "./TimeZone";

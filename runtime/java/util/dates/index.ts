export { TimeZone } from "../TimeZone";

export { SqlDate as Date } from "./Date";
export { Time } from "./Time";
export { Timestamp } from "./Timestamp";

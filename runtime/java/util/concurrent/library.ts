export { ConcurrentHashMap } from "./ConcurrentHashMap";
export { ConcurrentMap } from "./ConcurrentMap";
